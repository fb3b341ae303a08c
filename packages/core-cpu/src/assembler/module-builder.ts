// One module, from IDENT to END. Assembly is one pass: a field whose symbols come later is filled at END.
import { MOST_WORDS } from '../machine/memory.ts';
import { fixedAtZero } from '../object/absolute.ts';
import {
  type Block,
  type CallingSequence,
  type Entry,
  type ObjectModule,
  ORIGIN,
  type Relocation,
} from '../object/module.ts';
import { realWords, STRING, stringWords } from './constants.ts';
import { type Expression, parseExpression, type Scope } from './expression.ts';
import { Section, type Slot } from './section.ts';
import { Fault, type Field, slice } from './statement.ts';
import { checkSymbol, type Expected, Symbols } from './symbols.ts';
import { absolute, addressValue, type Base, baseOf, negate, plainValue, type Value } from './value.ts';

/** What the linkage macros remember from one to the next. */
export interface LinkageState {
  definedArguments: number;
  definedB: number;
  definedT: number;
  /** The registers that each ENTER saved, in order. */
  readonly entries: { readonly name: string; readonly b: number; readonly t: number }[];
}

/** What a module needs of the assembler. */
export interface Surroundings {
  /** Has work done at END, with any fault laid to the present statement. */
  later(work: () => void): void;
  expected(qualifier: string): Expected;
}

interface PendingRelocation extends Pick<Relocation, 'width' | 'parcel'> {
  readonly section: Section;
  readonly slot: Slot;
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
  readonly linkage: LinkageState = {
    definedArguments: 0,
    definedB: 0,
    definedT: 0,
    entries: [],
  };
  /** The BASE letters in force, the latest last. */
  readonly bases: string[] = [];
  /** The qualifiers in force, likewise. */
  readonly qualifiers: string[] = [];
  readonly #surroundings: Surroundings;
  readonly #unqualified: Symbols;
  readonly #qualified = new Map<string, Symbols>();
  /** Names that macros used, with where they did, and what defines each if the source does not. */
  readonly #defaults: [Field, Symbols, () => void][] = [];
  readonly #literals = new Section('=', 'data');
  readonly #sections = [new Section('', 'mixed'), this.#literals];
  readonly #stack = [this.#sections[0]];
  readonly #literalPlaces = new Map<string, Value>();
  readonly #externals = new Map<string, Base>();
  readonly #entries = new Map<string, { value?: Value }>();
  readonly #relocations: PendingRelocation[] = [];
  #start: string | undefined;
  #labels = 0;

  constructor(name: string, sequence: CallingSequence, symbols: Symbols, surroundings: Surroundings) {
    this.name = name;
    this.sequence = sequence;
    this.#unqualified = symbols;
    this.#surroundings = surroundings;
  }

  get qualifier(): string {
    return this.qualifiers.at(-1) ?? '';
  }

  /** Where symbols are defined now, and looked for first. */
  get symbols(): Symbols {
    return this.#symbolsIn(this.qualifier);
  }

  /** The block whose addresses are plain numbers, after ABS. */
  get absoluteSection(): Section | undefined {
    return this.#sections.find(({ isAbsolute }) => isAbsolute);
  }

  get section(): Section {
    return this.#stack[this.#stack.length - 1];
  }

  get radix(): number {
    return (this.bases.at(-1) ?? 'D') === 'D' ? 10 : 8;
  }

  symbol(name: Field, qualifier?: string): Expression {
    return this.#symbolsIn(qualifier ?? this.qualifier).refer(name, Boolean(qualifier));
  }

  counter(letter: string): Value {
    const { section } = this;
    if (letter === 'W' || letter === 'P') return plainValue(section.bit % (letter === 'W' ? 64 : 16));
    return letter === 'O' ? section.origin('parcel') : section.location('parcel');
  }

  later(work: () => void): void {
    this.#surroundings.later(work);
  }

  /** A label that no source can have used. Those made outside a module are known in all, so they differ from the rest. */
  newLabel(): string {
    return `%%${this.name === '' ? 'G' : ''}${++this.#labels}`;
  }

  literal(item: Field): Value {
    const key = `${this.radix} ${item.text}`;
    // A symbol may have another value by now.
    const earlier = /^[+-]?(?!\d)([WP]\.)?[\w$%@/]+$/i.test(item.text) ? undefined : this.#literalPlaces.get(key);
    if (earlier) return earlier;
    const place = addressValue(this.#literals, this.#literals.length, 'word');
    this.#literalPlaces.set(key, place);
    this.emitData(item, this.#literals);
    return place;
  }

  /** The value of an expression that must be known at once. */
  value(field: Field, radix: number = this.radix): Value {
    const scope: Scope = {
      radix,
      symbol: (name, qualifier) => this.symbol(name, qualifier),
      counter: (letter) => this.counter(letter),
      literal: (item) => this.literal(item),
    };
    const value = parseExpression(field, scope)(false);
    if (value === undefined) throw new Fault(field, `${field.text} must be defined before this statement`);
    return value;
  }

  /** Likewise, where it must be a whole number. */
  number(field: Field, radix: number = this.radix): bigint {
    return absolute(field, this.value(field, radix));
  }

  /** A count of bits, lines or characters, which is decimal unless the base is O. */
  decimalCount(field: Field, least: number, most: number): number {
    return this.count(field, least, most, this.bases.at(-1) === 'O' ? 8 : 10);
  }

  /** A whole number within bounds, that must be known at once. */
  count(field: Field, least: number, most: number, radix: number = this.radix): number {
    const number = Number(this.number(field, radix));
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
    const value = this.section.location(unit);
    if (label.text !== '') this.symbols.define(label, () => value);
  }

  /** Works with a value now if it is known, or else at END. */
  whenKnown(expression: Expression, work: (value: Value) => void): void {
    const value = expression(false);
    if (value) work(value);
    else this.later(() => work(expression(true) as Value));
  }

  /** Has the loader add the value's base, if it has one, to a field. */
  relocate(place: Field, value: Value, section: Section, slot: Slot, width: number): void {
    const base = baseOf(place, value);
    if (base) this.#relocations.push({ section, slot, width, parcel: value.unit === 'parcel', base });
  }

  emitField(field: Field, width: number, section: Section = this.section): void {
    const expression = parseExpression(field, this, width);
    const slot = section.reserve(width);
    this.whenKnown(expression, (value) => {
      const { number } = value;
      if (BigInt.asUintN(width, number) !== number && BigInt.asIntN(width, number) !== number) {
        throw new Fault(field, `${field.text} does not fit in ${width} bits`);
      }
      if (width === 0) return;
      section.fill(slot, number);
      this.relocate(field, value, section, slot, width);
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

  /** Goes on in another block, in place of the present one. */
  continueIn(section: Section): void {
    this.#stack[this.#stack.length - 1] = section;
  }

  /** Makes the first block's offsets addresses, starting where a program does. */
  makeAbsolute(place: Field): void {
    const [first] = this.#sections;
    if (first.isAbsolute) return;
    if (this.#sections.some(({ length }) => length > 0))
      throw new Fault(place, 'ABS must come before any code or data');
    first.isAbsolute = true;
    first.moveTo(64 * ORIGIN);
  }

  /** Has `define` called at END, if the name has no definition by then. */
  ifUndefined(name: Field, define: () => void): void {
    this.#defaults.push([name, this.symbols, define]);
  }

  /** At END, defines what macros have left to then. With `asExternals`, any other undefined symbol will be external. */
  supplyUndefined(asExternals: boolean): void {
    this.qualifiers.length = 0;
    for (const [name, symbols, define] of this.#defaults) if (!symbols.has(name.text)) define();
    if (asExternals) this.#unqualified.supply = (name): void => this.declareExternal(name);
  }

  listSymbols(): [string, Value][] {
    const qualified = [...this.#qualified].flatMap(([qualifier, symbols]) =>
      symbols.list().map(([name, value]): [string, Value] => [`/${qualifier}/${name}`, value]),
    );
    return [...this.#unqualified.list(), ...qualified];
  }

  declareExternal(name: Field, unit: 'value' | 'word' | 'parcel' = 'value'): void {
    checkLinkName(name);
    if (this.#externals.has(name.text)) return;
    const base = { name: name.text, external: true };
    this.#unqualified.define(name, () => addressValue(base, 0, unit));
    this.#externals.set(name.text, base);
  }

  declareEntry(name: Field, start = false): void {
    checkLinkName(name);
    if (start && this.#start !== undefined) throw new Fault(name, `the module already starts at ${this.#start}`);
    if (start) this.#start = name.text;
    if (this.#entries.has(name.text)) return;
    const entry: { value?: Value } = {};
    this.#entries.set(name.text, entry);
    const { symbols } = this;
    this.later(() => {
      const value = symbols.has(name.text) ? (symbols.refer(name)(true) as Value) : undefined;
      if (!value || value.unit === 'real' || !((baseOf(name, value) ?? this.absoluteSection) instanceof Section))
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
        block: blockOf([...bases.keys()][0] ?? this.absoluteSection),
        value: Number(number),
        parcel: unit === 'parcel',
        start: name === this.#start,
      };
    });
    const relocations = this.#relocations.flatMap(({ section, base, slot, ...field }): Relocation[] => {
      const target = base.external ? (externalIndex.get(base.name) as number) : blockOf(base);
      return slot.family
        .filter(({ isCovered }) => !isCovered)
        .map(({ lastBit }) => ({ lastBit, ...field, block: blockOf(section), external: base.external, target }));
    });
    const module = {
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
    if (this.absoluteSection === undefined) return module;
    if (externals.length > 0)
      throw new Fault(
        { column: 1 },
        `${this.name} is absolute, so it is never linked and cannot use the external ${externals[0]}`,
      );
    if (sections.reduce((total, { length }) => total + length, 0) > MOST_WORDS)
      throw new Fault({ column: 1 }, `a program holds at most ${MOST_WORDS} words`);
    return fixedAtZero(module);
  }

  #symbolsIn(qualifier: string): Symbols {
    if (qualifier === '') return this.#unqualified;
    const expected = this.#surroundings.expected(qualifier);
    const symbols = this.#qualified.get(qualifier) ?? new Symbols(this.#unqualified, { isQualified: true, expected });
    this.#qualified.set(qualifier, symbols);
    return symbols;
  }
}
