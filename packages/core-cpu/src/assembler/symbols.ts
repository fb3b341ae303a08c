// The symbol tables. They lie in layers, and a name means what the innermost layer that defines it says. A symbol may
// be used before it is defined, so each holds an expression that is worked out when asked, at the latest at END.
import type { Expression } from './expression.ts';
import { Fault, type Field, SYMBOL } from './statement.ts';
import type { Value } from './value.ts';

const WHOLE_SYMBOL: RegExp = /* @__PURE__ */ new RegExp(`^${SYMBOL}$`);
const REGISTER = /^(?:[ASV][0-7]|[BT][0-7]{1,2}|[ABSTV]\..+)$/i;
/** How many definitions by `=` may wait on one another. */
const MOST_WAITING = 100;

interface Definition {
  readonly expression: Expression;
  readonly redefinable: boolean;
}

export function isRegister(text: string): boolean {
  return REGISTER.test(text);
}

export function checkSymbol(name: Field): void {
  if (!WHOLE_SYMBOL.test(name.text)) {
    const hint = name.column === 1 ? ': only labels start in column 1, and comments start with *' : '';
    throw new Fault(
      name,
      name.text === '' ? 'a name is missing' : `${JSON.stringify(name.text.slice(0, 20))} is not a symbol${hint}`,
    );
  }
  if (isRegister(name.text)) throw new Fault(name, `${name.text} is a register, so it cannot be a symbol`);
}

/** The names that one table is known to define, though they are used first while they still have an outer meaning. */
export interface Expected {
  has(name: string): boolean;
  add(name: string): void;
}

/**
 * Assembly is one pass, so a name used inside a qualifier is taken from outside it if it is defined there. Should the
 * qualifier then define the name itself, that was wrong. This remembers such names, for the source to be assembled again.
 */
export class Foresight {
  readonly #names = new Set<string>();
  #known = 0;

  /** The part that concerns one table. */
  of(table: string): Expected {
    return {
      has: (name): boolean => this.#names.size > 0 && this.#names.has(`${table}/${name}`),
      add: (name): void => void this.#names.add(`${table}/${name}`),
    };
  }

  /** Whether anything has been learnt since the last call. */
  takeNews(): boolean {
    const hasNews = this.#names.size > this.#known;
    this.#known = this.#names.size;
    return hasNews;
  }
}

export interface SymbolsOptions {
  /** These are a system text's, which a module's own symbols hide even before they are defined. */
  readonly givesWay?: boolean;
  /** These are a qualifier's, which hide all others in that way. */
  readonly isQualified?: boolean;
  readonly expected?: Expected;
}

/** One layer of symbols, over those outside it: a qualifier, the module, what came before IDENT, the system texts. */
export class Symbols {
  /** Called at END for a symbol that is used but not defined, and defines it. */
  supply: ((name: Field) => void) | undefined;
  readonly #own = new Map<string, Definition>();
  readonly #outer: Symbols | undefined;
  readonly #options: SymbolsOptions;
  /** Names that were given an outer meaning which a definition here would hide. */
  readonly #borrowed = new Set<string>();
  #waiting = 0;

  constructor(outer?: Symbols, options: SymbolsOptions = {}) {
    this.#outer = outer;
    this.#options = options;
  }

  isRedefinable(name: string): boolean {
    return this.#find(name)?.redefinable === true;
  }

  has(name: string): boolean {
    return this.#find(name) !== undefined;
  }

  define(name: Field, expression: Expression, redefinable = false): void {
    checkSymbol(name);
    const earlier = this.#own.get(name.text);
    if (earlier && !(earlier.redefinable && redefinable)) throw new Fault(name, `${name.text} is already defined`);
    if (!redefinable && this.#borrowed.has(name.text)) this.#options.expected?.add(name.text);
    let value = expression(false);
    const once: Expression = (final): Value | undefined => {
      if (value !== undefined || !final) return value;
      if (this.#waiting >= MOST_WAITING) throw new Fault(name, `${name.text} is defined in terms of itself`);
      this.#waiting++;
      try {
        value = expression(true);
        return value;
      } finally {
        this.#waiting--;
      }
    };
    this.#own.set(name.text, { expression: once, redefinable });
  }

  /** A symbol stands for its present definition, or else for the one that it gets later. `ownOnly` looks no further out. */
  refer(name: Field, ownOnly = false): Expression {
    const find = (): Definition | undefined => (ownOnly ? this.#own.get(name.text) : this.#find(name.text));
    if (!ownOnly) this.#noteBorrowing(name.text);
    return (
      find()?.expression ??
      ((final): Value | undefined => {
        const definition = find();
        if (definition || !final) return definition?.expression(final);
        if (isRegister(name.text.replace(/^[FHRIPQZ](?=[ASV][\d.])/i, ''))) {
          throw new Fault(
            name,
            `no instruction has this form: ${name.text} is a register, and cannot stand in an expression`,
          );
        }
        const supply = this.supply ?? this.#outer?.supply;
        if (supply && !this.has(name.text)) supply(name);
        if (supply) return this.#find(name.text)?.expression(final);
        if (ownOnly) throw new Fault(name, `${name.text} is not defined with that qualifier`);
        throw new Fault(name, `${name.text} is not defined; if it belongs to another module, list it in EXT`);
      })
    );
  }

  /** This module's symbols that have values, by name. */
  list(): [string, Value][] {
    return [...this.#own.keys()].sort().flatMap((name): [string, Value][] => {
      const value = this.#own.get(name)?.expression(false);
      return value ? [[name, value]] : [];
    });
  }

  /** The layer that gives a name its meaning now. */
  #holder(name: string): Symbols | undefined {
    if (this.#own.has(name)) return this;
    return this.#outer && !this.#options.expected?.has(name) ? this.#outer.#holder(name) : undefined;
  }

  #find(name: string): Definition | undefined {
    const holder = this.#holder(name);
    return holder ? holder.#own.get(name) : undefined;
  }

  #noteBorrowing(name: string): void {
    const holder = this.#holder(name);
    for (let layer: Symbols | undefined = this; holder && layer && layer !== holder; layer = layer.#outer) {
      const { expected, isQualified } = layer.#options;
      if (expected && (isQualified || holder.#options.givesWay)) layer.#borrowed.add(name);
    }
  }
}
