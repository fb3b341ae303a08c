// The step's file variables, and the datasets behind them.
import type { Job } from '@coslib/syslib';
import { checkJob, defineStepState, isLocalName, memoryOf } from '@coslib/syslib/library';
import { checkRange, describeValue, wordToText } from '@coslib/word/library';
import { runTimeError } from '../errors.ts';
import { completeLine } from '../system/datasets.ts';
import { BUFFER_WORD, HANDLE_WORD, LENGTH_WORD, NAME_WORD, PascalFile } from './file.ts';

class FileTable {
  /** By address. A variable that is made again in the same place takes over. */
  readonly files = new Map<number, PascalFile>();
  /** The variable that last opened each dataset. */
  readonly users = new Map<string, PascalFile>();
  readonly scratch = new Set<string>();
  scratchCount = 0;
}

/** What the handle word holds once the run-time knows a variable, less its address. */
const HANDLE = 0x5046494c45000000n;
const STANDARD = { INPUT: ['$IN', 'reading'], OUTPUT: ['$OUT', 'writing'] } as const;
const SCRATCH_NAMES: number = 36 ** 5;

const tableOf = /* @__PURE__ */ defineStepState(
  () => new FileTable(),
  (table, job) => {
    completeFiles(job);
    for (const name of table.scratch) job.release(name);
  },
);

export function openFiles(job: Job): PascalFile[] {
  return [...tableOf(job).files.values()].filter(({ mode }) => mode !== 'closed');
}

/** Ends every unfinished line. */
export function completeFiles(job: Job): void {
  for (const { mode, dataset } of tableOf(job).users.values())
    if (mode === 'writing') completeLine(job, dataset as string);
}

/** Closes a file, and ends its unfinished line. */
export function closeFile(file: PascalFile, why: string): void {
  if (file.mode === 'writing') completeLine(file.job, file.dataset as string);
  [file.mode, file.whyClosed] = ['closed', why];
}

/** The name of a file's dataset. A scratch file is given one that the job does not have. */
export function datasetOf(file: PascalFile): string {
  const { job, name } = file;
  if (file.dataset === undefined && name !== '') {
    if (!isLocalName(name.slice(0, 7))) {
      throw file.error('BAD_FILE', `${describeValue(name.slice(0, 7))} is not a dataset name; give one with P$CONNEC`);
    }
    file.dataset = job.resolveName(name.slice(0, 7));
  }
  const table = tableOf(job);
  while (file.dataset === undefined) {
    const candidate = `$P${(table.scratchCount++ % SCRATCH_NAMES).toString(36).toUpperCase().padStart(5, '0')}`;
    if (job.findDataset(candidate) || table.scratch.has(candidate)) continue;
    file.dataset = candidate;
    table.scratch.add(candidate);
  }
  return file.dataset;
}

/** Opens a file where its dataset stands. A dataset has one position, so any other reader or writer is closed. */
export function openFile(file: PascalFile, mode: 'reading' | 'writing'): void {
  const [{ users }, dataset] = [tableOf(file.job), datasetOf(file)];
  const other = users.get(dataset);
  if (other && other !== file && other.dataset === dataset && dataset !== '$OUT') {
    closeFile(other, `its dataset, ${dataset}, has since been opened through another file variable`);
  }
  users.set(dataset, file);
  file.begin(mode);
}

function adopt(routine: string, job: Job, address: number): PascalFile {
  const [{ words }, { files, scratch }] = [memoryOf(job), tableOf(job)];
  const length = Number(words[address + LENGTH_WORD]);
  if (words[address + HANDLE_WORD] !== 0n || address + BUFFER_WORD + (length || 1) > words.length) {
    const cause = `the words at ${address.toString(8)} are not a file variable, or it has been overwritten or copied`;
    throw runTimeError('BAD_FILE', routine, cause);
  }
  const old = files.get(address);
  if (old) closeFile(old, 'another file variable has taken its place');
  if (old?.dataset !== undefined && scratch.delete(old.dataset)) job.release(old.dataset);
  const file = new PascalFile(
    job,
    address,
    wordToText(words[address + NAME_WORD])
      .trimEnd()
      .toUpperCase(),
    length,
  );
  words[address + HANDLE_WORD] = HANDLE + BigInt(address);
  files.set(address, file);
  if (file.isText && (file.name === 'INPUT' || file.name === 'OUTPUT')) {
    const [dataset, mode] = STANDARD[file.name];
    file.dataset = dataset;
    // These count as open from the start, so the program may already have stored in the buffer variable.
    const [stored] = file.buffer;
    openFile(file, mode);
    file.buffer[0] = stored;
  }
  return file;
}

/** The file whose variable is at an address. */
export function fileAt(routine: string, job: Job, address: number): PascalFile {
  checkJob(routine, job);
  const { words } = memoryOf(job);
  checkRange(routine, 'the address of the file variable', address, 1, words.length - BUFFER_WORD - 1);
  const known = words[address + HANDLE_WORD] === HANDLE + BigInt(address) ? tableOf(job).files.get(address) : undefined;
  const file = known ?? adopt(routine, job, address);
  file.routine = routine;
  return file;
}

/** As `fileAt`, for a file that must be open, and if `mode` is given open for that. */
export function openFileAt(routine: string, job: Job, address: number, mode?: 'reading' | 'writing'): PascalFile {
  const file = fileAt(routine, job, address);
  if (file.mode === 'closed') throw file.error('FILE_NOT_OPEN', `the file is not open: ${file.whyClosed}`);
  if (mode === undefined || file.mode === mode) return file;
  throw file.error(
    'FILE_NOT_OPEN',
    `the file is open for ${file.mode}; ${mode === 'reading' ? 'RESET' : 'REWRITE'} it first`,
  );
}

export function textFileAt(routine: string, job: Job, address: number, mode?: 'reading' | 'writing'): PascalFile {
  const file = openFileAt(routine, job, address, mode);
  if (!file.isText) throw file.error('BAD_FILE', 'it is not a text file');
  return file;
}
