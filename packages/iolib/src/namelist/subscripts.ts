import { describeValue } from '@coslib/word/library';
import type { Refusal } from '../format/number-reader.ts';
import { MOST_SUBSCRIPTS } from '../language/limits.ts';

/** `i`, or the section `first:last:step` with any part left out. */
export interface Subscript {
  readonly first: number | undefined;
  readonly last: number | undefined;
  readonly step: number;
  readonly isSection: boolean;
}

/** A subscript with both ends known. `last` may be infinite. */
export interface Range {
  readonly first: number;
  readonly last: number;
  readonly step: number;
}

export function parseSubscripts(text: string | undefined, refuse: Refusal): Subscript[] {
  const parts = text?.split(',') ?? [];
  if (parts.length > MOST_SUBSCRIPTS)
    throw refuse('IO030', `there are more than ${MOST_SUBSCRIPTS} subscripts, the limit`);
  return parts.map((part): Subscript => {
    const bounds = part.split(':').map((bound) => bound.trim());
    const [first, last, step = 1] = bounds.map((bound) => (bound === '' ? undefined : Number(bound)));
    const isSection = bounds.length > 1;
    const isWellFormed = bounds.length <= 3 && bounds.every((bound) => /^(?:[+-]?\d{1,15})?$/.test(bound));
    if (!isWellFormed || step === 0 || (!isSection && first === undefined)) {
      throw refuse('IO029', `${describeValue(part)} is not a subscript such as 3 or 1:9:2`);
    }
    return { first, last: isSection ? last : first, step, isSection };
  });
}

/** What a pair of parentheses holds, if there is one, as the range of a substring. */
export function substringOf(parts: readonly Subscript[], refuse: Refusal): Subscript | undefined {
  if (parts.length === 0 || (parts.length === 1 && parts[0].isSection && parts[0].step === 1)) return parts[0];
  throw refuse('IO029', 'a substring is written (first:last)');
}

/** `text` with a substring replaced by `value`, which is cut or filled with blanks to fit. */
export function withSubstring(text: string, first: number, last: number, value: string): string {
  const length = last - first + 1;
  if (length <= 0) return text;
  return text.slice(0, first - 1).padEnd(first - 1) + value.slice(0, length).padEnd(length) + text.slice(last);
}

export function lengthOf({ first, last, step }: Range): number {
  return Math.max(0, Math.floor((last - first) / step) + 1);
}

/** The subscripts of the element at `position`, from 0, in FORTRAN's order: the first subscript runs fastest. */
export function elementAt(ranges: readonly Range[], position: number): number[] {
  let rest = position;
  return ranges.map((range) => {
    const length = lengthOf(range);
    const index = range.first + (rest % length) * range.step;
    rest = Math.floor(rest / length);
    return index;
  });
}
