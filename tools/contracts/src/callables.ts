// Everything that a user of an entry point can call, with its doc comment.
import type { Node, ParamPattern, TSTypeAnnotation } from 'oxc-parser';
import { type Contract, parseContract } from './comment.ts';
import { type Declaration, DeclarationFile } from './declarations.ts';

export interface Parameter {
  /** Undefined for a destructured parameter, which the comment may call what it likes. */
  readonly name: string | undefined;
  readonly type: string;
  readonly optional: boolean;
  readonly rest: boolean;
}

/** A function, a method or a constructor. Each overload is one. */
export interface Callable {
  /** Such as `sgefa` or `RanfStream.skip`. */
  readonly name: string;
  readonly parameters: readonly Parameter[];
  /** Undefined for a constructor. */
  readonly returnType: string | undefined;
  readonly contract: Contract;
}

function parameterOf(file: DeclarationFile, node: ParamPattern): Parameter {
  const target = node.type === 'RestElement' ? node.argument : node;
  const { typeAnnotation, optional } = node as { typeAnnotation?: TSTypeAnnotation; optional?: boolean };
  return {
    name: target.type === 'Identifier' ? target.name : undefined,
    type: typeAnnotation ? file.textOf(typeAnnotation.typeAnnotation) : 'unknown',
    optional: optional === true,
    rest: node.type === 'RestElement',
  };
}

function callablesIn(name: string, { file, node, comment }: Declaration): Callable[] {
  const within = (inner: Node | null | undefined): Callable[] =>
    inner ? callablesIn(name, { file, node: inner, comment }) : [];
  const members = (nodes: readonly Node[]): Callable[] =>
    nodes.flatMap((member) => {
      if ('accessibility' in member && (member.accessibility ?? 'public') !== 'public') return [];
      const own = file.commentOn(member);
      if (!('key' in member)) return callablesIn(name, { file, node: member, comment: own || comment });
      return callablesIn(`${name}.${file.textOf(member.key)}`, { file, node: member, comment: own });
    });

  switch (node.type) {
    case 'TSMethodSignature':
    case 'TSDeclareFunction':
    case 'TSEmptyBodyFunctionExpression':
    case 'TSFunctionType':
    case 'TSCallSignatureDeclaration': {
      if (node.type === 'TSMethodSignature' && node.kind !== 'method') return [];
      const parameters = node.params.map((each) => parameterOf(file, each)).filter((each) => each.name !== 'this');
      const returnType = node.returnType ? file.textOf(node.returnType.typeAnnotation) : undefined;
      return [{ name, parameters, returnType, contract: parseContract(comment) }];
    }
    case 'MethodDefinition':
    case 'TSAbstractMethodDefinition':
      return node.kind === 'get' || node.kind === 'set' ? [] : within(node.value);
    case 'ClassDeclaration':
      return members(node.body.body);
    case 'TSInterfaceDeclaration':
      // A property of function type is a callback that the user supplies, and no method.
      return members(node.body.body.filter(({ type }) => type !== 'TSPropertySignature'));
    case 'TSTypeLiteral':
      return members(node.members);
    case 'TSPropertySignature':
      return within(node.typeAnnotation?.typeAnnotation);
    case 'VariableDeclarator':
      return within((node.id as { typeAnnotation?: TSTypeAnnotation }).typeAnnotation?.typeAnnotation);
    case 'TSTypeQuery':
      return file
        .local(file.textOf(node.exprName))
        .flatMap((found) => callablesIn(name, { ...found, comment: comment || found.comment }));
    case 'TSTypeReference':
      // Only a type that is itself callable: the methods of a value's class are listed with the class.
      return file
        .local(file.textOf(node.typeName))
        .flatMap((found) => {
          const inner = found.node.type === 'TSTypeAliasDeclaration' ? found.node.typeAnnotation : found.node;
          return callablesIn(name, { ...found, node: inner, comment });
        })
        .filter((callable) => callable.name === name);
    case 'TSModuleDeclaration':
      return (node.body?.type === 'TSModuleBlock' ? node.body.body : [])
        .flatMap((statement) => (statement.type === 'ExportNamedDeclaration' ? statement.specifiers : []))
        .flatMap(({ local, exported }) =>
          file.local(file.textOf(local)).flatMap((found) => callablesIn(`${name}.${file.textOf(exported)}`, found)),
        );
    default:
      return [];
  }
}

/** Reads the built declarations of an entry point, given the path of its `.js` file. */
export function readCallables(entryPoint: string): Callable[] {
  const file = new DeclarationFile(entryPoint.replace(/\.js$/, '.d.ts'));
  return file.exportedNames.flatMap((name) => file.exported(name).flatMap((found) => callablesIn(name, found)));
}
