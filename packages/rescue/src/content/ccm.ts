// Knows a history tape by its first records.

import { fieldNames, integerHeaderBytes, isKnownType, readCounts } from '../ccm/header.ts';
import { plural } from '../faults.ts';
import type { Guess } from './types.ts';

/**
 * Describes a CCM history tape, if that is what these bytes start.
 *
 * @param head The start of a file's records, joined. The fields are named if it reaches the end of the second.
 */
export function guessHistory(head: Uint8Array): Guess | undefined {
  const length = head.length >= 8 ? integerHeaderBytes(head) : 0;
  const counts = readCounts(head.subarray(0, length));
  if (!counts || !isKnownType(counts)) return undefined;
  const { longitudes, latitudes, levels, fieldCount, characterWords } = counts;
  const names =
    head.length >= length + 8 * characterWords ? `: ${fieldNames(counts, head.subarray(length)).join(' ')}` : '';
  return {
    kind: 'ccm',
    description: `CCM history tape, ${longitudes} longitudes by ${latitudes} latitudes by ${plural(levels, 'level')}, ${plural(fieldCount, 'field')}${names}`,
    reason: 'the counts and pointers of its header agree',
  };
}
