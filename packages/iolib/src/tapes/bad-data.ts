// SKIPBAD and ACPTBAD on a foreign dataset.

import type { BadDataHandler } from '@coslib/syslib/library';
import { wordsFromBytes } from '@coslib/word';
import { wholeWords } from '../media/medium.ts';
import type { Tape } from './tape.ts';

/** Passes any damage and every record that touches a bad block. */
function skip(tape: Tape): { blocks: number; termcnd: number } {
  const input = tape.stop();
  const first = input.here.position.block;
  let faults = 0;
  for (let item = input.peek(); item.isBad || item.damage !== undefined; item = input.peek()) {
    if (item.damage !== undefined) faults++;
    item.damage = undefined;
    if (item.isBad) input.pass();
  }
  return {
    blocks: Math.max(faults, input.here.position.block - first),
    termcnd: Number(input.peek().kind !== 'record'),
  };
}

/** Delivers the next record's bits as they are. */
function accept(tape: Tape, buffer: BigUint64Array): { wrdcnt: number; termcnd: number; ubcnt: number } {
  const bytes = new Uint8Array(8 * buffer.length);
  const { count, mark, unusedBits } = tape.read(bytes, { acceptBad: true });
  const record = wholeWords(bytes.subarray(0, count));
  wordsFromBytes(record.bytes, { into: buffer });
  return { wrdcnt: record.bits / 64, termcnd: mark === 'more' ? -1 : Number(mark !== 'eor'), ubcnt: unusedBits };
}

export function badDataHandler(tape: Tape): BadDataHandler {
  return {
    skip: (): ReturnType<typeof skip> => skip(tape),
    accept: (buffer: BigUint64Array): ReturnType<typeof accept> => accept(tape, buffer),
  };
}
