// Lets a routine that computes in binary64, which ends near 1e308, take Cray reals up to 1e2465. Most linear algebra
// does not mind scale: divide A by a power of two, and the solution of A x = b is multiplied by just that. So powers of
// two are taken off the exponents on the way in and put back on the way out, as the routine's `scaling` says, which
// changes no digit. Each array is a copy of its own, since two that overlap may need different scales.
import { CosError, crayToNumbers, formatCray, numbersToCray } from '@coslib/word';
import { EXPONENT_BIAS, exponentOf, LEAST_EXPONENT, OVERFLOW_EXPONENT } from '@coslib/word/library';
import type { Argument, CallValues, Degree, DegreeRule, Scaling } from '@coslib/word/signature';
import type { ArrayPlace } from './arrays.ts';
import { type Call, widthOf } from './call.ts';
import { beyondBinary64, isLost, notFinite } from './scalars.ts';

/** Scaled inputs lie within 2 to this power of 1, so that the product of any two is a full binary64 number. */
const MOST_EXPONENT = 500;
const COEFFICIENT: bigint = 2n ** 48n - 1n;

/** An argument's words, in a call that is being scaled. */
interface Operand {
  readonly argument: Argument;
  /** Absent for a scalar. */
  readonly place?: ArrayPlace;
  /** Where each word is in `values`. */
  readonly offsets: Int32Array;
  readonly words: BigUint64Array;
  readonly values: Float64Array;
}

/** An operand as the routine was given it. */
interface Loaded extends Operand {
  readonly degrees: (Degree | undefined)[];
  readonly before: Float64Array;
}

const isZero = (word: bigint): boolean => (word & COEFFICIENT) === 0n || exponentOf(word) < LEAST_EXPONENT;
const powerOf = (word: bigint): number => exponentOf(word) - EXPONENT_BIAS;
const shifted = (word: bigint, power: number): bigint => word + (BigInt(power) << 48n);

/** Whether a call failed only for the range of binary64. */
export function isRangeError(error: unknown): boolean {
  return error instanceof CosError && (error.code === 'BEYOND_BINARY64' || error.code === 'AB053');
}

export class ScaledCall {
  readonly #call: Call;
  readonly #scaling: Scaling;
  /** The function's arguments by name, which `load` completes. */
  readonly #parameters: Map<string, unknown>;
  readonly #operands: Operand[] = [];
  #loaded: Loaded[] = [];
  readonly #exponents: Record<string, number> = {};
  #output: (name: string) => unknown = (): undefined => undefined;
  readonly #values: CallValues = {
    number: (name): number => (this.#parameters.get(name) ?? this.#output(name)) as number,
    array: (name): Float64Array => this.#parameters.get(name) as Float64Array,
  };

  constructor(call: Call, scaling: Scaling, parameters: Map<string, unknown>) {
    this.#call = call;
    this.#scaling = scaling;
    this.#parameters = parameters;
  }

  addScalar(argument: Argument, words: BigUint64Array): void {
    const offsets = Int32Array.from(words, (_, i) => i);
    this.#operands.push({ argument, offsets, words: words.slice(), values: new Float64Array(words.length) });
  }

  addArray(place: ArrayPlace): void {
    const { argument, addresses, first, length } = place;
    const memory = this.#call.cpu.memory.words;
    const words = BigUint64Array.from(addresses, (address) => memory[address]);
    const offsets = addresses.map((address) => address - first);
    this.#operands.push({ argument, place, offsets, words, values: new Float64Array(length) });
  }

  /** Chooses the scales, and gives the function's real and complex arguments their values. */
  load(): void {
    this.#loaded = this.#operands.map((operand) => ({
      ...operand,
      degrees: this.#degrees(operand, operand.argument.direction === 'out' ? undefined : this.#entryRule(operand)),
      before: new Float64Array(operand.values.length),
    }));
    for (const scale of this.#scaling.scales) this.#exponents[scale] = this.#choose(scale);
    for (const operand of this.#loaded) {
      const { argument, place, offsets, values, before } = operand;
      const numbers = crayToNumbers(operand.words.map((_, i) => this.#scaledWord(operand, i))).values;
      for (const [i, offset] of offsets.entries()) {
        if (!Number.isFinite(numbers[i])) throw beyondBinary64(this.#call, nameOf(operand, i), operand.words[i]);
        values[offset] = numbers[i];
      }
      before.set(values);
      const scalar = argument.type === 'complex' ? { re: values[0], im: values[1] } : values[0];
      this.#parameters.set(argument.name, place ? values : scalar);
    }
  }

  /** Given the function's output scalars, gives functions that store its arrays. Nothing is stored if this throws. */
  prepareStores(output: (name: string) => unknown): (() => void)[] {
    this.#output = output;
    this.#scaling.amend?.(this.#values, this.#exponents);
    return this.#loaded.flatMap((operand) =>
      operand.place && operand.argument.direction !== 'in' ? [this.#prepareStore(operand, operand.place)] : [],
    );
  }

  /** An output scalar's words at their true size. `name` is its argument's, or `result`. */
  restore(name: string, words: readonly bigint[]): bigint[] {
    const rule = this.#exitRule(name);
    const power = this.#power((typeof rule === 'function' ? rule(0, this.#values) : rule) ?? {});
    return words.map((word) => this.#restored(word, power, () => (name === 'result' ? 'the result' : name)));
  }

  #entryRule({ argument }: Operand): DegreeRule {
    return this.#scaling.entry[argument.name] ?? {};
  }

  #exitRule(name: string): DegreeRule {
    return this.#scaling.exit?.[name] ?? this.#scaling.entry[name] ?? {};
  }

  #degrees({ argument, offsets }: Operand, rule: DegreeRule | undefined): (Degree | undefined)[] {
    const width = widthOf(argument.type);
    return Array.from(offsets, (offset) =>
      typeof rule === 'function' ? rule(Math.floor(offset / width), this.#values) : rule,
    );
  }

  /** NaN while one of the scales is still to be chosen. */
  #power(degree: Degree, without?: string): number {
    let power = 0;
    for (const scale in degree) if (scale !== without) power += degree[scale] * this.#exponents[scale];
    return power;
  }

  /** The exponent that centres on 1 the inputs which depend on this scale and on no later one. */
  #choose(scale: string): number {
    let [least, most] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
    for (const { words, degrees } of this.#loaded) {
      for (const [i, degree] of degrees.entries()) {
        if (!degree?.[scale] || isZero(words[i])) continue;
        const wanted = (powerOf(words[i]) - this.#power(degree, scale)) / degree[scale];
        if (wanted < least) least = wanted;
        if (wanted > most) most = wanted;
      }
    }
    if (least > most) return 0;
    // An even exponent leaves square roots exact too.
    return 2 * Math.round((this.#scaling.ignoresSmall ? most : (least + most) / 2) / 2);
  }

  #scaledWord(operand: Loaded, i: number): bigint {
    const [word, degree] = [operand.words[i], operand.degrees[i]];
    if (degree === undefined || isZero(word)) return 0n;
    const isRatio = Object.keys(degree).length === 0;
    if (
      exponentOf(word) >= OVERFLOW_EXPONENT ||
      (isRatio && isLost(word, crayToNumbers(BigUint64Array.of(word)).values[0]))
    )
      throw beyondBinary64(this.#call, nameOf(operand, i), word);
    const power = this.#power(degree);
    if (isRatio || Math.abs(powerOf(word) - power) <= MOST_EXPONENT) return shifted(word, -power);
    if (this.#scaling.ignoresSmall) return 0n;
    const problem = `${nameOf(operand, i)} is ${formatCray(word, 6)}, over 1e300 from other values in the call`;
    const mend = 'this routine works in binary64, so scale the problem or set negligible values to zero';
    throw new CosError('BEYOND_BINARY64', `${this.#call.stub.name}: ${problem}; ${mend}`);
  }

  #restored(word: bigint, power: number, name: () => string): bigint {
    if (isZero(word) || exponentOf(word) + power < LEAST_EXPONENT) return 0n;
    if (exponentOf(word) + power < OVERFLOW_EXPONENT) return shifted(word, power);
    throw new CosError('AB053', `${this.#call.stub.name}: floating-point error: ${name()} is beyond the largest real`);
  }

  #prepareStore(operand: Loaded, { addresses }: ArrayPlace): () => void {
    const { offsets, values, before } = operand;
    const changes: [address: number, word: bigint][] = [];
    const { words } = numbersToCray(Float64Array.from(offsets, (at) => (Number.isFinite(values[at]) ? values[at] : 0)));
    for (const [i, degree] of this.#degrees(operand, this.#exitRule(operand.argument.name)).entries()) {
      if (degree === undefined) continue;
      const [value, power, former] = [values[offsets[i]], this.#power(degree), operand.degrees[i]];
      if (former && value === before[offsets[i]] && power === this.#power(former)) continue;
      if (!Number.isFinite(value)) throw notFinite(this.#call, nameOf(operand, i), value);
      changes.push([addresses[i], this.#restored(words[i], power, () => nameOf(operand, i))]);
    }
    return (): void => {
      for (const [address, word] of changes) this.#call.cpu.memory.words[address] = word;
    };
  }
}

function nameOf({ argument, place, offsets }: Operand, i: number): string {
  return place ? `${argument.name}(${1 + Math.floor(offsets[i] / widthOf(argument.type))})` : argument.name;
}
