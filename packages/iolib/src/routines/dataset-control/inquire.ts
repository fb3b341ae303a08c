import type { DatasetName, Job } from '@coslib/syslib';
import { checkJob, hostFilesOf } from '@coslib/syslib/library';
import { CosError } from '@coslib/word';
import { unitName, unitNumber, withFileName } from '../../units/names.ts';
import { unitTable } from '../../units/unit-table.ts';

type Answer = 'YES' | 'NO' | 'UNKNOWN';

/** The specifiers of FORTRAN 77's INQUIRE. Those that it leaves undefined are left out. */
export interface Inquiry {
  exist: boolean;
  opened: boolean;
  number?: number;
  named: boolean;
  name?: string;
  access?: 'SEQUENTIAL' | 'DIRECT';
  sequential: Answer;
  direct: Answer;
  form?: 'FORMATTED' | 'UNFORMATTED';
  formatted: Answer;
  unformatted: Answer;
  recl?: number;
  nextrec?: number;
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

/** The INQUIRE statement, about `{ unit }` or `{ file }`. It creates nothing. */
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
