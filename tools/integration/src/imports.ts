import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { parseSync, Visitor } from 'oxc-parser';
import { listFiles, ROOT } from './workspace.ts';

/** For each file of a package, what it imports: a path from the package's folder, or another package's name. */
export type ImportGraph = ReadonlyMap<string, readonly Import[]>;

export interface Import {
  readonly target: string;
  readonly isPath: boolean;
}

/** Every module that a source names, in imports and re-exports, of values or types, static or dynamic. */
export function specifiersIn(path: string, text: string): string[] {
  const { program, errors } = parseSync(path, text);
  if (errors.length > 0) throw new Error(`${path} does not parse: ${errors[0].message}`);
  const specifiers: string[] = [];
  const collect = ({ source }: { source: object | null }): void => {
    if (source && 'value' in source && typeof source.value === 'string') specifiers.push(source.value);
  };
  new Visitor({
    ImportDeclaration: collect,
    ImportExpression: collect,
    ExportAllDeclaration: collect,
    ExportNamedDeclaration: collect,
    TSImportType: collect,
  }).visit(program);
  return specifiers;
}

function resolve(importer: string, specifier: string): Import {
  if (!specifier.startsWith('.')) return { target: specifier, isPath: false };
  const path = posix.join(posix.dirname(importer), specifier);
  // AssemblyScript leaves the extension out.
  return { target: posix.extname(path) === '' ? `${path}.ts` : path, isPath: true };
}

/** The graph of sources, which are given by their paths from the package's folder. */
export function graphOf(sources: Readonly<Record<string, string>>): ImportGraph {
  return new Map(
    Object.entries(sources).map(([path, text]) => [path, specifiersIn(path, text).map((name) => resolve(path, name))]),
  );
}

/** The graph of `src/` and `kernels/` in `packages/<id>`. */
export function readGraph(id: string): ImportGraph {
  const folder = `packages/${id}/`;
  const paths = listFiles(`${folder}src/*.ts`, `${folder}src/*.tsx`, `${folder}kernels/*.ts`);
  const sources = paths.map((path) => [path.slice(folder.length), readFileSync(join(ROOT, path), 'utf8')]);
  return graphOf(Object.fromEntries(sources));
}
