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

/** The symbols of a module, over those defined before any IDENT. */
export class Symbols {
  readonly #own = new Map<string, Definition>();
  readonly #outer: Symbols | undefined;
  #waiting = 0;

  constructor(outer?: Symbols) {
    this.#outer = outer;
  }

  has(name: string): boolean {
    return this.#find(name) !== undefined;
  }

  define(name: Field, expression: Expression, redefinable = false): void {
    checkSymbol(name);
    const earlier = this.#own.get(name.text);
    if (earlier && !(earlier.redefinable && redefinable)) throw new Fault(name, `${name.text} is already defined`);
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

  /** A symbol stands for its present definition, or else for the one that it gets later. */
  refer(name: Field): Expression {
    return (
      this.#find(name.text)?.expression ??
      ((final): Value | undefined => {
        const definition = this.#find(name.text);
        if (definition || !final) return definition?.expression(final);
        if (isRegister(name.text.replace(/^[FHRIPQZ](?=[ASV][\d.])/i, ''))) {
          throw new Fault(
            name,
            `no instruction has this form: ${name.text} is a register, and cannot stand in an expression`,
          );
        }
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

  #find(name: string): Definition | undefined {
    return this.#own.get(name) ?? (this.#outer ? this.#outer.#find(name) : undefined);
  }
}
