// The names and numbers by which OPEN, CLOSE and INQUIRE know a unit.
import type { DatasetName, Job } from '@coslib/syslib';
import { hostFilesOf, isLocalName, localName } from '@coslib/syslib/library';
import { CosError } from '@coslib/word';
import { describeValue } from '@coslib/word/library';

export function unitName(verb: string, unit: DatasetName): string {
  try {
    return localName(unit);
  } catch (cause) {
    throw new CosError('IO075', `${verb}: ${describeValue(unit)} is neither a unit from 0 to 102 nor a dataset name`, {
      cause,
    });
  }
}

export function unitNumber(name: string): number | undefined {
  const standard = ['$IN', '$OUT', '$PUNCH'].indexOf(name);
  if (standard >= 0) return 100 + standard;
  return /^FT\d\d$/.test(name) ? Number(name.slice(2)) : undefined;
}

/**
 * Runs a statement on the dataset that a FILE= names, which in a program run without a deck may stand for a file.
 *
 * @param use Takes the dataset's name, or undefined if there is no FILE= or no dataset could have it.
 */
export function withFileName<T>(job: Job, file: string | undefined, use: (name: string | undefined) => T): T {
  if (typeof file !== 'string') return use(undefined);
  const name = file.trim().toUpperCase();
  return hostFilesOf(job).withFile(file, (dn) => use(dn ?? (isLocalName(name) ? name : undefined)));
}
