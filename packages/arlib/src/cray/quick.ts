// The forms of the real functions that a linker tries first. They give what `onCray` gives, where that is plain binary64.
import { integerInHalves, putIntegerInHalves, putRealInHalves, realInHalves } from '@coslib/word/library';
import type { Signature } from '@coslib/word/signature';
import { isModerateNumber } from '../double-double.ts';
import { Refusal } from '../errors.ts';

/** No function of one argument below this has a result that underflows to zero. */
const NO_UNDERFLOW = 700;
const MODERATE = 2 ** 380;

/** As `onCray` has it, with a little to spare. */
const isPlain = (x: number): boolean => x === 0 || (Math.abs(x) < MODERATE && Math.abs(x) > 1 / MODERATE);

/** Undefined unless the routine takes a real, and perhaps a second real or an integer, and gives a real or an integer. */
export function quickFormOf({ args, result, run }: Signature): Signature['onHalves'] {
  const [first, second] = args.map(({ type }) => type);
  if (first !== 'real' || args.length > 2 || (result !== 'real' && result !== 'integer64')) return undefined;
  const native = run as (x: number, y?: number) => number | bigint;
  return (halves: Int32Array): boolean => {
    const x = realInHalves(halves, 0);
    const y = second === undefined ? 0 : second === 'real' ? realInHalves(halves, 2) : integerInHalves(halves, 2);
    if (!isPlain(x) || !isPlain(y) || (result !== 'real' && Math.abs(x) >= 2 ** 52)) return false;
    let value: number | bigint;
    try {
      value = second === undefined ? native(x) : native(x, y);
    } catch (error) {
      if (error instanceof Refusal) return false;
      throw error;
    }
    if (typeof value === 'bigint') {
      putIntegerInHalves(halves, 0, Number(value));
      return true;
    }
    const isTrueZero = value === 0 && (second === undefined ? Math.abs(x) < NO_UNDERFLOW : x === 0);
    return (isModerateNumber(value) || isTrueZero) && putRealInHalves(halves, 0, value);
  };
}
