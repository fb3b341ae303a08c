import type { DatasetName, Job } from '@coslib/syslib';
import { checkJob, hostFilesOf } from '@coslib/syslib/library';
import { CosError } from '@coslib/word';
import { unitName, unitNumber, withFileName } from '../../units/names.ts';
import { unitTable } from '../../units/unit-table.ts';

type Answer = 'YES' | 'NO' | 'UNKNOWN';

/** The specifiers of FORTRAN 77's INQUIRE. Those that it leaves undefined are left out. */
export interface Inquiry {
  /** The file is a local dataset, or the unit is a valid one. */
  exist: boolean;
  /** A unit is connected to the dataset, by OPEN or by use. */
  opened: boolean;
  /** The number of the connected unit, if it has one. */
  number?: number;
  /** There is a dataset, and it is not a scratch one. */
  named: boolean;
  name?: string;
  access?: 'SEQUENTIAL' | 'DIRECT';
  /** Whether the dataset allows sequential access; `UNKNOWN` if there is no dataset. */
  sequential: Answer;
  /** Whether it allows direct access, as an unblocked or empty one does. */
  direct: Answer;
  form?: 'FORMATTED' | 'UNFORMATTED';
  /** Whether it allows formatted I/O, as every dataset does. */
  formatted: Answer;
  /** Whether it allows unformatted I/O, as every dataset does. */
  unformatted: Answer;
  /** For direct access, the record length that OPEN gave. */
  recl?: number;
  /** For direct access, the record after the last one moved, from 1. */
  nextrec?: number;
  /** For a formatted unit, whether blanks in numbers are ignored (`NULL`) or are zeros. */
  blank?: 'NULL' | 'ZERO';
}

function nameIfValid(unit: DatasetName): string | undefined {
  try {
    return unitName('INQUIRE', unit);
  } catch {
    return undefined;
  }
}

function upper<Word extends string>(word: Word): Uppercase<Word> {
  return word.toUpperCase() as Uppercase<Word>;
}

function describe(job: Job, unit: DatasetName | undefined, name: string | undefined): Inquiry {
  const { opened, byDataset } = unitTable('INQUIRE', job);
  const dataset =
    name === undefined ? undefined : (unit !== undefined && opened.get(name)?.dataset) || job.findDataset(name);
  const state = dataset && byDataset.get(dataset);
  const connection = state?.connection;
  // A unit needs no OPEN: it is connected to its dataset as soon as that exists.
  const isOpen = unit === undefined ? state !== undefined : dataset !== undefined;
  const isUnblocked = dataset?.attributes.unblocked === true;
  const answer = (isSo: boolean): Answer => (dataset === undefined ? 'UNKNOWN' : isSo ? 'YES' : 'NO');
  const named = dataset !== undefined && !connection?.isScratch;
  const inquiry: Inquiry = {
    exist: unit === undefined ? dataset !== undefined : name !== undefined,
    opened: isOpen,
    named,
    ...(named ? { name: dataset.label } : {}),
    sequential: answer(!isUnblocked),
    direct: answer(isUnblocked || dataset?.size === 0),
    formatted: answer(true),
    unformatted: answer(true),
  };
  if (!isOpen) return inquiry;
  const { access = 'sequential', form = 'formatted', blank = 'null', recl } = connection ?? {};
  const number = connection?.unit ?? unitNumber(name as string);
  return {
    ...inquiry,
    ...(number === undefined ? {} : { number }),
    access: upper(access),
    form: upper(form),
    ...(recl === undefined ? {} : { recl, nextrec: state?.nextRecord }),
    ...(form === 'formatted' ? { blank: upper(blank) } : {}),
  };
}

/**
 * Describes a unit or a dataset, as the INQUIRE statement does. It creates nothing.
 *
 * @param job The job, from `createJob`.
 * @param about Either `{ unit }`, with a unit number or name, or `{ file }`, with a dataset's name.
 * @returns INQUIRE's specifiers, in lower case: `exist`, `opened`, `named`, `sequential`, `direct`, `formatted` and
 *   `unformatted` always; `name` if it has one; `number`, `access`, `form`, `recl`, `nextrec` and `blank` where they
 *   apply to a connected unit. A name or number that is not valid gives `exist: false`.
 * @throws `IO089` unless exactly one of `unit` and `file` is given.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function inquire(job: Job, about: { readonly unit?: DatasetName; readonly file?: string }): Inquiry {
  checkJob('INQUIRE', job);
  const { unit, file } = about ?? {};
  if ((unit === undefined) === (file === undefined))
    throw new CosError('IO089', 'INQUIRE: give either { unit } or { file }');
  if (unit !== undefined) return describe(job, unit, nameIfValid(unit));
  try {
    return withFileName(job, file, (name) => {
      const isMissing = name !== undefined && job.findDataset(name) && hostFilesOf(job).missingFrom(job.dataset(name));
      return describe(job, undefined, isMissing ? undefined : name);
    });
  } catch (error) {
    // A file that the program may not reach does not exist for it.
    if (error instanceof CosError && error.code === 'STAGE_REFUSED') return describe(job, undefined, undefined);
    throw error;
  }
}
