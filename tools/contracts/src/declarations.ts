// Follows a name through a package's built declarations, which the bundler spreads over chunks and renames.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type Node, parseSync } from 'oxc-parser';

interface Link {
  /** Undefined for a name of the same file. */
  readonly from?: string;
  readonly name: string;
}

export interface Declaration {
  readonly file: DeclarationFile;
  readonly node: Node;
  readonly comment: string;
}

const nameOf = (node: Node): string => ('name' in node ? String(node.name) : String('value' in node && node.value));

export class DeclarationFile {
  readonly #path: string;
  readonly #text: string;
  /** Doc comments, by the offset of what follows them. */
  readonly #comments = new Map<number, string>();
  readonly #locals = new Map<string, Declaration[]>();
  readonly #imports = new Map<string, Link>();
  readonly #exports = new Map<string, Link>();
  readonly #siblings: Map<string, DeclarationFile>;

  constructor(path: string, siblings: Map<string, DeclarationFile> = new Map()) {
    this.#path = path;
    this.#text = readFileSync(path, 'utf8');
    this.#siblings = siblings.set(path, this);
    const { program, comments, errors } = parseSync(path, this.#text);
    if (errors.length > 0) throw new Error(`${path} does not parse: ${errors[0].message}`);
    for (const { type, value, end } of comments) {
      if (type === 'Block' && value.startsWith('*'))
        this.#comments.set(end + this.#text.slice(end).search(/\S/), value);
    }
    for (const statement of program.body) this.#add(statement, this.commentOn(statement));
  }

  #add(node: Node, comment: string): string[] {
    if (node.type === 'ImportDeclaration') {
      for (const each of node.specifiers) {
        if (each.type !== 'ImportSpecifier') continue;
        this.#imports.set(each.local.name, { from: node.source.value, name: nameOf(each.imported) });
      }
      return [];
    }
    if (node.type === 'ExportNamedDeclaration') {
      for (const name of node.declaration ? this.#add(node.declaration, comment) : [])
        this.#exports.set(name, { name });
      for (const { local, exported } of node.specifiers) {
        this.#exports.set(nameOf(exported), { from: node.source?.value, name: nameOf(local) });
      }
      return [];
    }
    if (node.type === 'VariableDeclaration') return node.declarations.flatMap((each) => this.#add(each, comment));
    if (!('id' in node) || !node.id) return [];
    const name = nameOf(node.id);
    this.#locals.set(name, [...(this.#locals.get(name) ?? []), { file: this, node, comment }]);
    return [name];
  }

  #follow({ from, name }: Link): Declaration[] {
    if (from === undefined) return this.local(name);
    // Another package answers for its own declarations.
    if (!from.startsWith('.')) return [];
    const path = join(dirname(this.#path), from.replace(/\.js$/, '.d.ts'));
    return (this.#siblings.get(path) ?? new DeclarationFile(path, this.#siblings)).exported(name);
  }

  get exportedNames(): string[] {
    return [...this.#exports.keys()];
  }

  /** Several for an overloaded function. */
  exported(name: string): Declaration[] {
    const link = this.#exports.get(name);
    return link ? this.#follow(link) : [];
  }

  /** What a name means inside this file. */
  local(name: string): Declaration[] {
    const link = this.#imports.get(name);
    return link ? this.#follow(link) : (this.#locals.get(name) ?? []);
  }

  commentOn({ start }: Node): string {
    return this.#comments.get(start) ?? '';
  }

  /** A node's source on one line, without comments. */
  textOf({ start, end }: Node): string {
    return this.#text
      .slice(start, end)
      .replace(/\/\*[\s\S]*?\*\//g, '')
      .replace(/\s+/g, ' ')
      .replaceAll('; }', ' }');
  }
}
