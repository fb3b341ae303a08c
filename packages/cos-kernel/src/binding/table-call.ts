// Lets a Cray program call a TypeScript routine, with no code written for that routine. Each has a row in a signature
// table, which gives its arguments' types, whether they go in or out, and for an array a formula for its length, the
// extent. This file reads the row and does the converting.
//
// A program passes addresses of Cray words, where the routine's function takes numbers, strings and typed arrays. So a
// call has four steps. It finds each argument, in the list or in a register. It reads the scalars, from which the
// extents tell how much of each array is meant. It converts those arrays and calls the function. Last it converts the
// results, and stores them only if all are sound. Most calls never get here, since `QuickCall` takes the ordinary ones.
import { bitsOf, type CallArgument } from '@coslib/core-cpu/library';
import type { Linkage, Signature, ValueType } from '@coslib/word/signature';
import { countsInExtents, isPassedAsAddress, mayBeZero } from './argument-types.ts';
import { ShadowArray } from './arrays.ts';
import { argumentsOf, argumentWords, type Binding, badCall, type Call, checkIsAddress, widthOf } from './call.ts';
import { addressesOf, emptyGrid } from './elements.ts';
import { withJobState } from './job-state.ts';
import { type Plan, type PlannedArgument, planFor } from './plan.ts';
import { canBeQuick, QuickCall } from './quick-call.ts';
import { canBeQuickText, quickText } from './quick-text.ts';
import { readScalar, scalarWords } from './scalars.ts';
import { isRangeError, ScaledCall } from './scaled-call.ts';
import { bytesLeft, copyBytes, copyWords, readKeywords, readText, startsInsideWord, writeText } from './text.ts';

/** Where a call has put an argument: at an address, or in registers. */
interface Given {
  readonly at?: CallArgument;
  /** A register's name, such as `S1`. */
  readonly register?: string;
}

const HOLLERITH_CHARACTERS = 8;

const isScalable = (type: ValueType): boolean => type === 'real' || type === 'complex';

/** One call in progress. */
class TableCall {
  readonly #call: Call;
  readonly #plan: Plan;
  readonly #routine: Signature;
  readonly #linkage: Linkage;
  readonly #given = new Map<PlannedArgument, Given>();
  /** Each argument as the function takes it, by name. */
  readonly #values = new Map<string, unknown>();
  /** The integer arguments by position, from which extents are worked out. */
  readonly #scalars: number[] = [];
  /** The arrays that the function gets as converted copies of the program's words. */
  #arrays: ShadowArray[] = [];
  /** What writes other copies back, once the call has succeeded. */
  #stores: (() => void)[] = [];
  #scaled: ScaledCall | undefined;
  #list: CallArgument[] = [];

  constructor(call: Call, plan: Plan, linkage: Linkage) {
    this.#call = call;
    this.#plan = plan;
    this.#routine = plan.routine;
    this.#linkage = linkage;
  }

  /** Makes the call. If a real is beyond binary64 and the routine allows it, tries again with the reals scaled down. */
  run(): void {
    if (this.#linkage.call === 'value') this.#findInRegisters();
    else this.#findInList();
    try {
      this.#attempt();
    } catch (error) {
      const { scaling } = this.#routine;
      if (scaling === undefined || !isRangeError(error)) throw error;
      // A call that fails has stored nothing, so it can be made again.
      [this.#arrays, this.#stores] = [[], []];
      this.#scaled = new ScaledCall(this.#call, scaling, this.#values);
      this.#attempt();
    }
  }

  #attempt(): void {
    const { needsJob, run } = this.#routine;
    for (const argument of this.#plan.readingOrder) this.#read(argument);
    for (const array of this.#arrays) array.load();
    for (const array of this.#arrays) array.remember();
    this.#scaled?.load();
    const parameters = this.#parameters();
    const invoke = run as (...values: unknown[]) => unknown;
    this.#deliver(needsJob ? withJobState(this.#call, (job) => invoke(job, ...parameters)) : invoke(...parameters));
  }

  /** For a call by address: notes each argument's entry in the program's argument list. */
  #findInList(): void {
    const { args, least } = this.#plan;
    this.#list = args.length === 0 ? [] : argumentsOf(this.#call, least);
    for (const [i, argument] of args.entries()) {
      const at = this.#list[i];
      if (at && at.address !== 0) this.#given.set(argument, { at });
      else if (!argument.optional && !mayBeZero(argument.type) && argument.direction !== 'work') {
        throw badCall(this.#call, `argument ${i + 1}, ${argument.name}, is missing`);
      }
    }
  }

  /** For a call by value: notes each input's register, S1, S2 and so on unless the linkage names others. */
  #findInRegisters(): void {
    let next = 1;
    for (const argument of this.#plan.args.filter((other) => other.isArray || other.direction !== 'out')) {
      const named = this.#linkage.registers?.[argument.name];
      if (this.#linkage.registers && named === undefined) continue;
      const register = named ?? `S${next}`;
      const byAddress = argument.isArray || isPassedAsAddress(argument.type);
      next += byAddress ? 1 : widthOf(argument.type);
      if (!byAddress) {
        this.#given.set(argument, { register });
        continue;
      }
      const word = this.#registerWords(register, 1, false)[0];
      // With bit 0 leftmost, 40-63 are the address. For CHARACTER data, 17-33 are its length in bits, and 34-39 the bit
      // of that word at which it starts.
      const at = {
        word,
        address: bitsOf(word, 40, 63),
        bitLength: bitsOf(word, 17, 33),
        bitOffset: bitsOf(word, 34, 39),
      };
      if (at.address !== 0 || !argument.optional) this.#given.set(argument, { at });
    }
  }

  #registerWords(register: string, width: number, signed: boolean): ArrayLike<bigint> {
    const { registers } = this.#call.cpu;
    const number = Number(register[1]);
    if (register[0] === 'S') return registers.s.subarray(number, number + width);
    return [BigInt.asUintN(64, BigInt(signed ? registers.signedA(number) : registers.a[number]))];
  }

  /** An argument's element count by its row's formula, or `otherwise` if the row has none. */
  #extent({ count }: PlannedArgument, otherwise: number): number {
    return count ? count(this.#scalars) : otherwise;
  }

  #read(argument: PlannedArgument): void {
    const given = this.#given.get(argument);
    const wanted = given && (argument.isArray || argument.direction !== 'out');
    const value = !wanted
      ? undefined
      : argument.isArray
        ? this.#readArray(argument, given.at as CallArgument)
        : this.#readScalar(argument, given);
    this.#values.set(argument.name, value);
    if (countsInExtents(argument.type) && !argument.isArray) this.#scalars[argument.index] = Number(value ?? 0);
  }

  #readScalar(argument: PlannedArgument, { at, register }: Given): unknown {
    const call = this.#call;
    const { name, type } = argument;
    if (at === undefined) {
      const words = this.#registerWords(register as string, widthOf(type), type === 'integer');
      return type === 'dataset' && register?.[0] === 'A'
        ? call.program.datasets.at(Number(words[0])).name
        : readScalar(call, name, type, words);
    }
    switch (type) {
      case 'address':
        return at.address;
      case 'keywords':
        return undefined;
      case 'procedure':
        return (...values: (bigint | number)[]): bigint => call.program.callRoutine(at.address, values.map(BigInt));
      case 'text':
        return readText(
          call,
          name,
          at,
          this.#extent(argument, argument.extent ? bytesLeft(call, at) : HOLLERITH_CHARACTERS),
        );
      case 'dataset':
        return at.bitLength > 0 ? readText(call, name, at, 0) : this.#readWords(argument, at);
      case 'word':
        return startsInsideWord(at) ? copyWords(call, name, at, 1).words[0] : this.#readWords(argument, at);
      case 'integer':
      case 'integer64':
      case 'real':
      case 'complex':
      case 'double':
      case 'triple':
      case 'logical':
      case 'bytes':
        return this.#readWords(argument, at);
    }
  }

  #readWords(argument: PlannedArgument, at: CallArgument): unknown {
    const call = this.#call;
    const { name, type } = argument;
    checkIsAddress(call, argument, at.address);
    const words = argumentWords(call, name, at.address, widthOf(type));
    if (this.#scaled && isScalable(type)) return this.#scaled.addScalar(argument, words);
    const value = readScalar(call, name, type, words);
    return typeof value === 'number' && value >= 1 ? value + this.#bytesBefore(name) : value;
  }

  /**
   * What to add to a byte position. CHARACTER data may start inside a word, but a routine that works in place is given
   * whole words, so its position must also count the bytes of the first word that come before the data.
   */
  #bytesBefore(position: string): number {
    const array = this.#routine.bytePositions?.[position];
    if (array === undefined) return 0;
    const at = this.#list[this.#routine.args.findIndex(({ name }) => name === array)];
    return startsInsideWord(at) ? at.bitOffset >> 3 : 0;
  }

  /** An array as the function takes it: the program's own words where they need no converting, or else a copy. */
  #readArray(argument: PlannedArgument, at: CallArgument): unknown {
    const call = this.#call;
    const { name, type, direction, extent = '*' } = argument;
    if (type === 'bytes') {
      const { bytes, store } = copyBytes(call, name, at, this.#extent(argument, bytesLeft(call, at)));
      if (direction !== 'in') this.#stores.push(store);
      return bytes;
    }
    const width = widthOf(type);
    const first = at.address - width * (argument.startOffset?.(this.#scalars) ?? 0);
    const indexes = this.#indexesInto(name);
    const toEnd = Math.max(0, Math.floor((call.cpu.memory.words.length - first) / width));
    const count = indexes ? indexes.reduce((most, index) => Math.max(most, index), 0) : this.#extent(argument, toEnd);
    const words = argumentWords(call, name, count === 0 ? 0 : first, width * count);
    if (type === 'word' && startsInsideWord(at) && this.#routine.bytePositions === undefined) {
      const copy = copyWords(call, name, at, count);
      if (direction !== 'in') this.#stores.push(copy.store);
      return copy.words;
    }
    if (type === 'word') return words;
    if (type === 'integer64') return new BigInt64Array(words.buffer, words.byteOffset, words.length);
    if (direction === 'work')
      return new (type === 'integer' || type === 'logical' ? Int32Array : Float64Array)(words.length);
    const grid = { ...emptyGrid(), count };
    argument.findGrid(this.#scalars, grid);
    const addresses = indexes
      ? indexes.filter((index) => index > 0).map((index) => first + index - 1)
      : addressesOf(grid, first, width);
    const place = { argument, first, length: words.length, addresses, isOpenEnded: extent === '*' && !indexes };
    if (this.#scaled && isScalable(type)) return this.#scaled.addArray(place);
    const array = new ShadowArray(call, place, this.#routine.movesWords === true);
    this.#arrays[direction === 'out' ? 'unshift' : 'push'](array);
    if (type === 'integer' && direction === 'in') array.load();
    return array.values;
  }

  /** For an array that is reached through an array of indexes, as in a gather, those indexes. */
  #indexesInto(name: string): Int32Array | undefined {
    return this.#values.get(this.#routine.indexedBy?.[name] ?? '') as Int32Array | undefined;
  }

  /** The function's arguments: the FORTRAN list less its output scalars, then any options that the row calls for. */
  #parameters(): unknown[] {
    const { startOffsets, statusArgument } = this.#routine;
    const { args } = this.#plan;
    const parameters = args.flatMap((argument, i): unknown[] => {
      if (argument.type === 'keywords') return readKeywords(this.#call, this.#list.slice(i));
      return !argument.isArray && argument.direction === 'out' ? [] : [this.#values.get(argument.name)];
    });
    if (startOffsets)
      parameters.push(
        Object.fromEntries(
          args.flatMap(({ name, startOffset }) => (startOffset ? [[name, startOffset(this.#scalars)]] : [])),
        ),
      );
    if (args.some((argument) => argument.name === statusArgument && this.#given.has(argument)))
      parameters.push({ status: true });
    // Absent last arguments are dropped, since a function that takes any number of items counts what it is given.
    return parameters.slice(0, parameters.findLastIndex((value) => value !== undefined) + 1);
  }

  /**
   * Stores the results in the program's memory and registers. All are converted before any is stored, so a failure
   * changes nothing. The function returns several outputs as an object by name; a bare value goes to every output.
   */
  #deliver(returned: unknown): void {
    const call = this.#call;
    const { result } = this.#routine;
    const outputs = this.#plan.outputScalars;
    const named = typeof returned === 'object' && returned !== null && outputs.some(({ name }) => name in returned);
    const output = (name: string): unknown => (named ? (returned as Record<string, unknown>)[name] : returned);
    const stores = [...this.#arrays.map((array) => array.prepareStore()), ...this.#stores];
    stores.push(...(this.#scaled?.prepareStores(output) ?? []));
    const inRegisters: [name: string, words: bigint[]][] = result
      ? [['result', this.#outputWords('result', result, output('result') ?? returned)]]
      : [];
    for (const argument of outputs) {
      const { name, type, direction } = argument;
      const [value, at] = [output(name), this.#given.get(argument)?.at];
      if (value === undefined) continue;
      if (at && type === 'text')
        stores.push(writeText(call, name, at, this.#extent(argument, HOLLERITH_CHARACTERS), value as string));
      else if (at && type === 'word' && startsInsideWord(at)) {
        const copy = copyWords(call, name, at, 1);
        copy.words.set(scalarWords(call, name, type, value));
        stores.push(copy.store);
      } else if (at && (direction === 'out' || this.#scaled || value !== this.#values.get(name))) {
        const [place, words] = [
          argumentWords(call, name, at.address, widthOf(type)),
          this.#outputWords(name, type, value),
        ];
        stores.push((): void => place.set(words));
      } else if (!at && this.#linkage.call === 'value') inRegisters.push([name, scalarWords(call, name, type, value)]);
    }
    for (const store of stores) store();
    this.#setRegisters(inRegisters);
  }

  #outputWords(name: string, type: ValueType, value: unknown): bigint[] {
    const words = scalarWords(this.#call, name === 'result' ? 'the result' : name, type, value);
    return this.#scaled && isScalable(type) ? this.#scaled.restore(name, words) : words;
  }

  /** Outputs go to the registers that the linkage names, or else to S1 onwards. */
  #setRegisters(outputs: readonly [name: string, words: bigint[]][]): void {
    const { registers } = this.#call.cpu;
    const names = this.#linkage.registers;
    if (names === undefined) registers.s.set(outputs.length > 0 ? outputs.flatMap(([, words]) => words) : [0n], 1);
    for (const [name, words] of names ? outputs : []) {
      const register = names?.[name] ?? (name === 'result' ? 'S1' : '');
      if (register[0] === 'S') registers.s.set(words, Number(register[1]));
      else if (register[0] === 'A') registers.a[Number(register[1])] = bitsOf(words[0], 40, 63);
    }
  }
}

/** Makes what runs when a program calls one external name of a routine. */
export function bindFromTable(routine: Signature, linkage: Linkage): Binding {
  const plan = planFor(routine);
  const quick = linkage.call === 'address' && canBeQuick(plan) ? new QuickCall(plan) : undefined;
  const onText = canBeQuickText(routine, linkage) ? quickText(routine, linkage) : undefined;
  return (call): void => {
    if (!quick?.run(call) && !onText?.(call)) new TableCall(call, plan, linkage).run();
  };
}
