// EBCDIC to and from ASCII. `npw` characters lie in each Cray word: 1 to 8 at the left among blanks, or -1 to -8 at
// the right among zeros. Both routines return 0, or -1 without converting if `isb`, `num` or `npw` is out of range.
import { decodeText, encodeText, packCharacters, type UnpackOptions, unpackCharacters } from '@coslib/word';
import { checkArray, checkInteger } from '@coslib/word/library';
import { bytesAt, type Packed, storeBytes } from '../packed.ts';

function layoutOf(routine: string, isb: number, num: number, npw: number): Required<UnpackOptions> | undefined {
  checkInteger(routine, 'isb', isb);
  checkInteger(routine, 'num', num);
  checkInteger(routine, 'npw', npw);
  if (isb < 1 || num < 0 || npw === 0 || Math.abs(npw) > 8) return undefined;
  return { perWord: Math.abs(npw), justify: npw > 0 ? 'left' : 'right', length: num };
}

function folded(text: string, upper: number | boolean): string {
  return upper ? text.replace(/[a-z]+/g, (letters) => letters.toUpperCase()) : text;
}

export function uscctc(
  src: Packed,
  isb: number,
  dest: BigUint64Array,
  num: number,
  npw: number,
  upper: number | boolean = 0,
): number {
  const layout = layoutOf('uscctc', isb, num, npw);
  if (layout === undefined) return -1;
  checkArray('uscctc', 'dest', dest, BigUint64Array, Math.ceil(num / layout.perWord));
  const text = decodeText('ebcdic-uscctc', bytesAt('uscctc', 'src', src, isb - 1, num));
  dest.set(packCharacters(folded(text, upper), layout));
  return 0;
}

export function usccti(
  src: BigUint64Array,
  dest: Packed,
  isb: number,
  num: number,
  npw: number,
  upper: number | boolean = 0,
): number {
  const layout = layoutOf('usccti', isb, num, npw);
  if (layout === undefined) return -1;
  const length = Math.ceil(num / layout.perWord);
  checkArray('usccti', 'src', src, BigUint64Array, length);
  const text = unpackCharacters(src.subarray(0, length), layout);
  storeBytes('usccti', 'dest', dest, isb - 1, encodeText('ebcdic-uscctc', folded(text, upper)).bytes);
  return 0;
}
