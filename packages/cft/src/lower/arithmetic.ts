// CFT's sequences of instructions for arithmetic. These decide the last bits of every result.
import { NUDGE, REAL_ONE, signed } from '../check/types.ts';
import type { Type } from '../check/unit.ts';
import type { Builder } from '../ir/builder.ts';
import { multiplyIntegers } from '../ir/integer-product.ts';
import type { Operation, Temp } from '../ir/ir.ts';
import type { Routine } from '../ir/routine.ts';
import type { Settings } from '../options.ts';

/** One word, or two for double and complex. */
export type Value = readonly Temp[];

const SIGN = 1n << 63n;
/** The real 1.5 × 2^47, whose last bit is worth 1. An integer that is added to its bits is added to its value. */
const UNITS_REAL = 0x4030_c000_0000_0000n;

export class Arithmetic {
  readonly #routine: Routine;
  readonly #code: Builder;
  readonly #settings: Settings;

  constructor(routine: Routine, settings: Settings) {
    this.#routine = routine;
    this.#code = routine.code;
    this.#settings = settings;
  }

  /** Calls a routine with its operands in S1, S2, ..., and gives as many registers back. */
  callByValue(
    entry: string,
    inputs: Value,
    words: number,
    changes: 'nothing' | 'its own state' | 'memory' = 'nothing',
    parcels: number = 0,
  ): Temp[] {
    const outputs = Array.from({ length: words }, () => this.#code.temp('S'));
    this.#code.emit(
      { kind: 'call', name: entry, parcels, list: this.#routine.valueList(inputs.length), changes },
      inputs,
      outputs,
    );
    return outputs;
  }

  add(type: Type, a: Value, b: Value): Value {
    if (type === 'double') return this.callByValue('DASS%', [...a, ...b], 2);
    return a.map((word, i) =>
      type === 'integer' ? this.#code.compute('add', word, b[i]) : this.#float('floatAdd', word, b[i]),
    );
  }

  subtract(type: Type, a: Value, b: Value): Value {
    if (type === 'double') return this.callByValue('DSSS%', [...a, ...b], 2);
    return a.map((word, i) =>
      type === 'integer' ? this.#code.compute('subtract', word, b[i]) : this.#float('floatSubtract', word, b[i]),
    );
  }

  /** A word with the sign of a - b. Overflow is not guarded against, as it was not by CFT. */
  difference(type: Type, a: Value, b: Value): Temp {
    if (type === 'real') return this.#code.compute('floatSubtract', a[0], b[0]);
    return type === 'double' && b[0].constant === 0n ? a[0] : this.subtract(type, a, b)[0];
  }

  /** Subtracting from zero, and not just turning the sign over, keeps zero from becoming -0. */
  negate(type: Type, value: Value): Value {
    const code = this.#code;
    const operation = type === 'integer' || type === 'boolean' ? 'subtract' : 'floatSubtract';
    return value.map((word, i) => (i === 1 && type === 'double' ? word : code.compute(operation, code.s(0), word)));
  }

  abs(type: Type, [first, ...rest]: Value): Value {
    const code = this.#code;
    if (type === 'integer') return [code.compute('ifMinus', first, this.negate(type, [first])[0], first)];
    return [code.compute('and', first, code.s(~SIGN)), ...rest];
  }

  multiply(type: Type, x: Value, y: Value): Value {
    if (type === 'integer') return [multiplyIntegers(this.#code, x[0], y[0])];
    if (type === 'double') return this.callByValue('DMSS%', [...x, ...y], 2);
    if (type === 'real') return [this.#times(x[0], y[0])];
    const [[a, b], [c, d]] = [x, y];
    return [
      this.#float('floatSubtract', this.#times(a, c), this.#times(b, d)),
      this.#float('floatAdd', this.#times(a, d), this.#times(b, c)),
    ];
  }

  divide(type: Type, x: Value, y: Value): Value {
    if (type === 'integer') return [this.divideIntegers(x[0], y[0])];
    if (type === 'double') return this.callByValue('DDSS%', [...x, ...y], 2);
    if (type === 'real') {
      const reciprocal = this.#reciprocal(y[0]);
      return [x[0].constant === REAL_ONE ? this.#truncated(reciprocal) : this.#times(reciprocal, x[0])];
    }
    const [[a, b], [c, d]] = [x, y];
    const scale = this.#reciprocal(this.#float('floatAdd', this.#times(c, c), this.#times(d, d)));
    const parts = [
      this.#float('floatAdd', this.#times(a, c), this.#times(b, d)),
      this.#float('floatSubtract', this.#times(b, c), this.#times(a, d)),
    ];
    return parts.map((part) => this.#times(scale, part));
  }

  /** Truncated toward zero. */
  divideIntegers(x: Temp, y: Temp): Temp {
    const code = this.#code;
    const divisor = signed(y.constant ?? 0n);
    if (divisor !== 0n && x.constant !== undefined) return code.s(signed(x.constant) / divisor);
    const size = divisor < 0n ? -divisor : divisor;
    if (size === 0n || (size & (size - 1n)) !== 0n) return this.callByValue('LDSS%', [x, y], 1)[0];
    if (size === 1n) return divisor > 0n ? x : this.negate('integer', [x])[0];
    const quotient = code.shift(this.abs('integer', [x])[0], 1 - size.toString(2).length);
    const [opposite] = this.negate('integer', [quotient]);
    return divisor > 0n
      ? code.compute('ifMinus', x, opposite, quotient)
      : code.compute('ifMinus', x, quotient, opposite);
  }

  /** The number of whole steps in a distance, for a DO loop. */
  wholeSteps(type: Type, distance: Value, step: Value): Temp {
    const raised = type === 'real' ? [this.#times(distance[0], this.#code.s(NUDGE))] : distance;
    return this.convert(type, 'integer', this.divide(type, raised, step))[0];
  }

  /** Between integers and reals this holds for magnitudes below 2^46. */
  convert(from: Type, to: Type, value: Value): Value {
    if (from === to) return value;
    const code = this.#code;
    const units = code.s(UNITS_REAL);
    if (to === 'integer') return [code.compute('subtract', units, code.compute('floatSubtract', units, value[0]))];
    const real =
      from === 'integer' ? code.compute('floatSubtract', units, code.compute('subtract', units, value[0])) : value[0];
    return to === 'real' ? [real] : [real, code.s(0)];
  }

  #truncated(result: Temp): Temp {
    return this.#code.compute('and', result, this.#code.s(-1n << BigInt(this.#settings.truncate)));
  }

  #float(operation: Operation, a: Temp, b: Temp): Temp {
    return this.#truncated(this.#code.compute(operation, a, b));
  }

  #times(a: Temp, b: Temp): Temp {
    return this.#float(this.#settings.roundsProducts ? 'roundedMultiply' : 'floatMultiply', a, b);
  }

  /** The hardware's estimate, and one step of Newton's method. */
  #reciprocal(y: Temp): Temp {
    const code = this.#code;
    const estimate = code.compute('reciprocal', y);
    return code.compute('floatMultiply', code.compute('iterate', y, estimate), estimate);
  }
}
