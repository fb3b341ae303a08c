// The names and numbers by which OPEN, CLOSE and INQUIRE know a unit.
import type { DatasetName } from '@coslib/syslib';
import { isLocalName, localName } from '@coslib/syslib/library';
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

/** A FILE= as a dataset's name, or undefined if no dataset could have it. */
export function fileName(file: string): string | undefined {
  const name = typeof file === 'string' ? file.trim().toUpperCase() : '';
  return isLocalName(name) ? name : undefined;
}
