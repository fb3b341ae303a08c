// Arrays that a function takes in another form than Cray words, such as reals in a `Float64Array`. FORTRAN programs
// often pass overlapping parts of one array, and separate copies would lose that. So the copies are made in a shadow:
// an array of numbers as long as the program's memory, in which each element has the same index as its word. Only the
// elements that the function has changed are converted back.
import type { CentralMemory } from '@coslib/core-cpu';
import {
  bytesFromWords,
  crayToNumbers,
  decodeDoubles,
  encodeDoubles,
  numbersToCray,
  wordsFromBytes,
} from '@coslib/word';
import { signedHalvesOf } from '@coslib/word/library';
import type { Argument } from '@coslib/word/signature';
import { type Call, TRUE, widthOf } from './call.ts';
import { beyondBinary64, isLost, notFinite, tooLarge } from './scalars.ts';

type Values = Float64Array | Int32Array;

export interface ArrayPlace {
  readonly argument: Argument;
  /** The word address of the first element, and the count of words from there. */
  readonly first: number;
  readonly length: number;
  /** The words that belong to the argument. */
  readonly addresses: Int32Array;
  /** The table does not say which words are used, so one that cannot be converted is no error in itself. */
  readonly isOpenEnded: boolean;
}

/** Marks an element of an `out` array until the function stores in it: a value that no routine makes. */
const UNSET_REAL = -1.234_567_890_123e-300;
const UNSET_INTEGER: number = -(2 ** 31);

const shadows = new WeakMap<CentralMemory, Values[]>();

/** Nothing in a shadow outlives a call, so it is simply replaced when the field has outgrown it. */
function shadowOf(memory: CentralMemory, { type }: Argument): Values {
  const kind = Number(type === 'integer' || type === 'logical');
  const pair = shadows.get(memory) ?? [];
  shadows.set(memory, pair);
  const { length } = memory.words;
  if (!(pair[kind]?.length >= length)) pair[kind] = new (kind ? Int32Array : Float64Array)(length);
  return pair[kind];
}

function gather(words: BigUint64Array, addresses: ArrayLike<number>): BigUint64Array {
  const gathered = new BigUint64Array(addresses.length);
  const [from, to] = [signedHalvesOf(words), signedHalvesOf(gathered)];
  for (let i = 0; i < addresses.length; i++) {
    to[2 * i] = from[2 * addresses[i]];
    to[2 * i + 1] = from[2 * addresses[i] + 1];
  }
  return gathered;
}

export class ShadowArray {
  /** What the function is given. */
  readonly values: Values;
  readonly #call: Call;
  readonly #place: ArrayPlace;
  readonly #shadow: Values;
  /** The routine only moves elements about, so it is given each word's address as a token, and nothing is converted. */
  readonly #onlyMoved: boolean;
  #before: Values | undefined;

  constructor(call: Call, place: ArrayPlace, onlyMoved: boolean) {
    this.#call = call;
    this.#place = place;
    this.#shadow = shadowOf(call.cpu.memory, place.argument);
    this.#onlyMoved = onlyMoved && this.#shadow instanceof Float64Array;
    this.values = this.#shadow.subarray(place.first, place.first + place.length);
  }

  /** Fills the shadow. The `out` arrays of a call go first, so that an input which overlaps one is still there. */
  load(): void {
    const { addresses, argument } = this.#place;
    const shadow = this.#shadow;
    const unset = shadow instanceof Int32Array ? UNSET_INTEGER : UNSET_REAL;
    const values = argument.direction === 'out' ? undefined : this.#decode();
    for (let i = 0; i < addresses.length; i++) shadow[addresses[i]] = values ? values[i] : unset;
  }

  /** Call once every array has been loaded. */
  remember(): void {
    if (this.#place.argument.direction !== 'in') this.#before = this.#present();
  }

  /** Converts what has changed, and gives a function that stores it. Nothing is stored if any array throws here. */
  prepareStore(): () => void {
    const before = this.#before;
    if (before === undefined) return (): void => {};
    const { addresses, argument } = this.#place;
    const after = this.#present();
    // The two words of a double are one value.
    const partner = argument.type === 'double' && !this.#onlyMoved ? 1 : 0;
    const changed: number[] = [];
    for (let i = 0; i < after.length; i++) {
      if (Object.is(after[i], before[i]) && Object.is(after[i ^ partner], before[i ^ partner])) continue;
      if (!Number.isFinite(after[i])) throw notFinite(this.#call, this.#nameAt(i), after[i]);
      changed.push(i);
    }
    // Adding zero turns -0, which the Cray does not make, into 0.
    const from = signedHalvesOf(this.#encode(Float64Array.from(changed, (i) => after[i] + 0)));
    const to = signedHalvesOf(this.#call.cpu.memory.words);
    return (): void => {
      for (let n = 0; n < changed.length; n++) {
        to[2 * addresses[changed[n]]] = from[2 * n];
        to[2 * addresses[changed[n]] + 1] = from[2 * n + 1];
      }
    };
  }

  #present(): Float64Array {
    const { addresses } = this.#place;
    const values = new Float64Array(addresses.length);
    for (let i = 0; i < addresses.length; i++) values[i] = this.#shadow[addresses[i]];
    return values;
  }

  #nameAt(index: number): string {
    const { argument, addresses, first } = this.#place;
    return `${argument.name}(${1 + Math.floor((addresses[index] - first) / widthOf(argument.type))})`;
  }

  #decode(): Values {
    const { addresses, argument, isOpenEnded } = this.#place;
    if (this.#onlyMoved) return addresses;
    const words = gather(this.#call.cpu.memory.words, addresses);
    if (argument.type === 'integer' || argument.type === 'logical') {
      const halves = signedHalvesOf(words);
      return addresses.map((_, i) => {
        if (argument.type === 'logical') return halves[2 * i + 1] >>> 31;
        if (halves[2 * i + 1] === halves[2 * i] >> 31) return halves[2 * i];
        if (isOpenEnded) return UNSET_INTEGER;
        throw tooLarge(this.#call, this.#nameAt(i), words[i]);
      });
    }
    const { values, overflows, underflows } =
      argument.type === 'double' ? decodeDoubles('cray128', bytesFromWords(words)) : crayToNumbers(words);
    for (let i = 0; overflows + underflows > 0 && i < values.length; i += argument.type === 'double' ? 2 : 1) {
      if (!isLost(words[i], values[i])) continue;
      if (!isOpenEnded) throw beyondBinary64(this.#call, this.#nameAt(i), words[i]);
      values[i] = Number.NaN;
    }
    return values;
  }

  #encode(values: Float64Array): BigUint64Array {
    const { type } = this.#place.argument;
    if (this.#onlyMoved) return gather(this.#call.cpu.memory.words, values);
    if (type === 'integer') return BigUint64Array.from(values, (value) => BigInt(value));
    if (type === 'logical') return BigUint64Array.from(values, (value) => (value ? TRUE : 0n));
    return type === 'double' ? wordsFromBytes(encodeDoubles('cray128', values).bytes) : numbersToCray(values).words;
  }
}
