import type { Job } from '@coslib/syslib';
import { wordsPerItem } from '../../items/items.ts';
import {
  addressIn,
  type IoCall,
  integerArgument,
  typeOfCode,
  typeOfOffset,
  unitArgument,
  wordsAt,
} from '../../linkage/call.ts';
import { bufferIn, bufferOut } from './buffer.ts';

/** `$RB` and `$WB`: unit, mode, first item, last item. */
export function bufferEntry(job: Job, call: IoCall): undefined {
  const given = call.spelling.endsWith('$') ? typeOfCode(call, integerArgument(call, 4)) : typeOfOffset(call);
  const type = given === 'character' ? 'untyped' : given;
  const [first, last] = [2, 3].map((index) => addressIn(call.args[index] ?? 0n));
  const words = wordsAt(call, first, last < first ? 0 : last - first + wordsPerItem(type));
  const transfer = call.spelling.startsWith('$RB') ? bufferIn : bufferOut;
  transfer(job, unitArgument(call), integerArgument(call, 1), { type, words });
}
