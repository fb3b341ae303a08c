// One module, from IDENT to END. Assembly is one pass: a field whose symbols come later is filled at END.
import type { Block, CallingSequence, Entry, ObjectModule, Relocation } from '../object/module.ts';
import { realWords, STRING, stringWords } from './constants.ts';
import { type Expression, parseExpression, type Scope } from './expression.ts';
import { Section } from './section.ts';
import { Fault, type Field, slice } from './statement.ts';
import { checkSymbol, Symbols } from './symbols.ts';
import { absolute, addressValue, type Base, baseOf, negate, plainValue, type Value } from './value.ts';

/** What the linkage macros remember from one to the next. */
export interface LinkageState {
  definedArguments: number;
  definedB: number;
  definedT: number;
  /** The registers that each ENTER saved, in order. */
  readonly entries: { readonly name: string; readonly b: number; readonly t: number }[];
  /** Names that CALL used, which are external unless the module defines them. */
  readonly called: Field[];
  labels: number;
}

interface PendingRelocation extends Pick<Relocation, 'lastBit' | 'width' | 'parcel'> {
  readonly section: Section;
  readonly base: Base;
}

const MOST_BLOCKS = 127;

function checkLinkName(name: Field): void {
  checkSymbol(name);
  if (name.text.length > 8) throw new Fault(name, `${name.text} is longer than the 8 characters that the loader keeps`);
}

export class ModuleBuilder implements Scope {
  readonly name: string;
  readonly sequence: CallingSequence;
  readonly symbols: Symbols;
  readonly linkage: LinkageState = {
    definedArguments: 0,
    definedB: 0,
    definedT: 0,
    entries: [],
    called: [],
    labels: 0,
  };
  /** The BASE letters in force, the latest last. */
  readonly bases: string[] = [];
  /** Has work done at END, with any fault laid to the present statement. */
  readonly later: (work: () => void) => void;
  readonly #literals = new Section('=', 'data');
  readonly #sections = [new Section('', 'mixed'), this.#literals];
  readonly #stack = [this.#sections[0]];
  readonly #literalPlaces = new Map<string, Value>();
  readonly #externals = new Map<string, Base>();
  readonly #entries = new Map<string, { value?: Value }>();
  readonly #relocations: PendingRelocation[] = [];
  #start: string | undefined;

  constructor(name: string, sequence: CallingSequence, outer: Symbols | undefined, later: (work: () => void) => void) {
    this.name = name;
    this.sequence = sequence;
    this.symbols = new Symbols(outer);
    this.later = later;
  }

  get section(): Section {
    return this.#stack[this.#stack.length - 1];
  }

  get radix(): number {
    return (this.bases.at(-1) ?? 'D') === 'D' ? 10 : 8;
  }

  symbol(name: Field): Expression {
    return this.symbols.refer(name);
  }

  here(): Value {
    return addressValue(this.section, Math.ceil(this.section.bit / 16), 'parcel');
  }

  literal(item: Field): Value {
    const key = `${this.radix} ${item.text}`;
    const earlier =
      /^[+-]?[\w$%@]+$/.test(item.text) && !/^[+-]?\d/.test(item.text) ? undefined : this.#literalPlaces.get(key);
    if (earlier) return earlier;
    const place = addressValue(this.#literals, this.#literals.length, 'word');
    this.#literalPlaces.set(key, place);
    this.emitData(item, this.#literals);
    return place;
  }

  /** A whole number that must be known at once. Counts are decimal unless the base is O. */
  count(field: Field, least: number, most: number, radix: number = this.radix): number {
    const scope: Scope = {
      radix,
      symbol: (name) => this.symbol(name),
      here: () => this.here(),
      literal: (item) => this.literal(item),
    };
    const value = parseExpression(field, scope)(false);
    if (value === undefined) throw new Fault(field, `${field.text} must be defined before this statement`);
    const number = Number(absolute(field, value));
    if (number < least || number > most)
      throw new Fault(
        field,
        `${field.text} must be from ${least} to ${most}${field.text === `${number}` ? '' : `, not ${number}`}`,
      );
    return number;
  }

  /** Aligns to a parcel or a word, and gives that address to the label if there is one. */
  mark(label: Field, unit: 'word' | 'parcel'): void {
    const bits = unit === 'word' ? 64 : 16;
    this.section.alignTo(bits);
    const value = addressValue(this.section, this.section.bit / bits, unit);
    if (label.text !== '') this.symbols.define(label, () => value);
  }

  /** Works with a value now if it is known, or else at END. */
  whenKnown(expression: Expression, work: (value: Value) => void): void {
    const value = expression(false);
    if (value) work(value);
    else this.later(() => work(expression(true) as Value));
  }

  /** Has the loader add the value's base, if it has one, to a field. */
  relocate(place: Field, value: Value, section: Section, lastBit: number, width: number): void {
    const base = baseOf(place, value);
    if (base) this.#relocations.push({ section, lastBit, width, parcel: value.unit === 'parcel', base });
  }

  emitField(field: Field, width: number, section: Section = this.section): void {
    const expression = parseExpression(field, this, width);
    const lastBit = section.advance(width);
    this.whenKnown(expression, (value) => {
      const { number } = value;
      if (BigInt.asUintN(width, number) !== number && BigInt.asIntN(width, number) !== number) {
        throw new Fault(field, `${field.text} does not fit in ${width} bits`);
      }
      if (width === 0) return;
      section.store(lastBit, width, number);
      this.relocate(field, value, section, lastBit, width);
    });
  }

  /** An item of DATA or a literal: a string of any length, a double-precision real, or one word. */
  emitData(item: Field, section: Section = this.section): void {
    const sign = /^[+-]?/.exec(item.text)?.[0] ?? '';
    const double = /[\d.]D/i.test(item.text) ? realWords(slice(item, sign.length), this.radix) : undefined;
    if (double) {
      section.append(64, sign === '-' ? negate(plainValue(double[0], 'real')).number : double[0]);
      section.append(64, double[1]);
    } else if (STRING.exec(item.text)?.[0] === item.text)
      for (const word of stringWords(item)) section.append(64, word);
    else this.emitField(item, 64, section);
  }

  enterSection(place: Field, name: string, kind: Block['kind']): void {
    let section = this.#sections.find((other) => other.name === name && other.kind === kind);
    if (section === undefined) {
      if (name.length > 8) throw new Fault(place, `${name} is longer than the 8 characters that the loader keeps`);
      if (this.#sections.length === MOST_BLOCKS) throw new Fault(place, `a module has at most ${MOST_BLOCKS} blocks`);
      section = new Section(name, kind);
      this.#sections.push(section);
    }
    this.#stack.push(section);
  }

  leaveSection(): void {
    if (this.#stack.length > 1) this.#stack.pop();
  }

  declareExternal(name: Field, unit: 'value' | 'word' | 'parcel' = 'value'): void {
    checkLinkName(name);
    if (this.#externals.has(name.text)) return;
    const base = { name: name.text, external: true };
    this.symbols.define(name, () => addressValue(base, 0, unit));
    this.#externals.set(name.text, base);
  }

  declareEntry(name: Field, start = false): void {
    checkLinkName(name);
    if (start && this.#start !== undefined) throw new Fault(name, `the module already starts at ${this.#start}`);
    if (start) this.#start = name.text;
    if (this.#entries.has(name.text)) return;
    const entry: { value?: Value } = {};
    this.#entries.set(name.text, entry);
    this.later(() => {
      const value = this.symbols.has(name.text) ? (this.symbol(name)(true) as Value) : undefined;
      if (!value || !(baseOf(name, value) instanceof Section))
        throw new Fault(name, `entry ${name.text} is not a label of this module`);
      entry.value = value;
    });
  }

  /** The module, once all the work left for END has been done without fault. */
  build(): ObjectModule {
    const sections = this.#sections.filter((section) => section !== this.#literals || section.length > 0);
    const blockOf = (base: unknown): number => sections.indexOf(base as Section);
    const externals = [...this.#externals.keys()];
    const externalIndex = new Map(externals.map((name, index) => [name, index]));
    const entries = [...this.#entries].map(([name, entry]): Entry => {
      const { number, unit, bases } = entry.value as Value;
      return {
        name,
        block: blockOf([...bases.keys()][0]),
        value: Number(number),
        parcel: unit === 'parcel',
        start: name === this.#start,
      };
    });
    const relocations = this.#relocations.map(({ section, base, ...field }): Relocation => {
      const target = base.external ? (externalIndex.get(base.name) as number) : blockOf(base);
      return { ...field, block: blockOf(section), external: base.external, target };
    });
    return {
      name: this.name,
      absolute: false,
      hadErrors: false,
      callingSequence: this.sequence,
      product: 'CAL',
      blocks: sections.map(({ name, kind, length }) => ({ name, kind, length })),
      entries,
      externals,
      texts: sections.flatMap((section, block) => section.texts(block)),
      relocations: relocations.sort((a, b) => a.block - b.block || a.lastBit - b.lastBit),
    };
  }
}
