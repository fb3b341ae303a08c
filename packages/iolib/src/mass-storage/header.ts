// The first block of a record-addressable dataset, as docs/random-access-format.md lays it out.
import type { Dataset, Job } from '@coslib/syslib';
import { CosError, type ErrorCode } from '@coslib/word';
import { textWord } from '../items/words.ts';
import { Fault } from './faults.ts';
import { BLOCK_WORDS, loadWords, storedWords, storeWords } from './word-store.ts';

/** MS datasets pack their records; DR datasets start each on a block. */
export type Family = 'MS' | 'DR';

export interface IndexPlace {
  readonly address: number;
  readonly length: number;
}

export const FIRST_RECORD: number = BLOCK_WORDS + 1;
const MARK = 'COSLIBRA';
const VERSION = 1n;

function checksum(header: BigUint64Array): bigint {
  return header.subarray(0, 4).reduce((sum, word) => sum + (word >> 16n), 0n);
}

export function writeHeader(job: Job, dataset: Dataset, family: Family, { address, length }: IndexPlace): void {
  const header = new BigUint64Array(8);
  header.set([BigInt(address), BigInt(length), textWord(job.date(), 'H'), textWord(job.time(), 'H')]);
  header.set([checksum(header), family === 'DR' ? 1n : 0n, textWord(MARK, 'H'), VERSION], 4);
  storeWords(dataset, 1, header);
}

export function readHeader(routine: string, dataset: Dataset, family: Family): IndexPlace {
  const header = new BigUint64Array(8);
  loadWords(dataset, 1, header);
  const fault = (ierr: number, code: ErrorCode, cause: string): Fault =>
    new Fault(ierr, code, routine, dataset.name, cause);
  const damaged = (ierr: number, cause: string): Fault =>
    fault(ierr, 'BAD_HEADER', `${cause}; it is damaged, or not record-addressable`);
  const [address, length] = Array.from(header.subarray(0, 2), (word) => Number(BigInt.asIntN(64, word)));
  // A Cray left these words as it found them, so only the mark says that there is a version.
  if (header[6] === textWord(MARK, 'H') && header[7] !== VERSION) {
    throw new CosError(
      'UNKNOWN_VERSION',
      `${routine} ${dataset.name}: its layout has version ${header[7]}; upgrade coslib`,
    );
  }
  if (address < 1) throw damaged(-11, `its header puts the index at word ${address}`);
  if (length < 1) throw damaged(-12, `its header gives the index ${length} words`);
  if (header[4] !== checksum(header)) throw damaged(-13, "its header's checksum is wrong");
  if (address < FIRST_RECORD || address - 1 + length > storedWords(dataset)) {
    throw damaged(
      -11,
      `its header puts the index at words ${address} to ${address - 1 + length} of ${storedWords(dataset)}`,
    );
  }
  const maker = header[5] === 0n ? 'MS' : 'DR';
  if (maker !== family)
    throw fault(-20, 'WRONG_FAMILY', `the ${maker} routines made it; open it with open${maker.toLowerCase()}`);
  return { address, length };
}
