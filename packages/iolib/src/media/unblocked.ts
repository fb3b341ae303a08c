import { BlockedReader, type Dataset } from '@coslib/syslib';
import { CosError } from '@coslib/word';

/** Whether a chain of control words runs from the first word to an end of data, past at least one record. */
export function holdsRecords(dataset: Dataset): boolean {
  try {
    const reader = new BlockedReader(dataset.contents());
    let hasRecord = false;
    for (let mark = reader.next(); mark !== 'eod'; mark = reader.next()) hasRecord ||= mark === 'eor';
    return hasRecord;
  } catch (error) {
    if (error instanceof CosError && error.offset !== undefined) return false;
    if (error instanceof CosError && error.code === 'NOT_BLOCKED') return false;
    throw error;
  }
}

/** Makes a dataset one of plain words, unless it has records, which that would misread or destroy. */
export function claimUnblocked(routine: string, dataset: Dataset): void {
  if (dataset.attributes.unblocked) return;
  if (dataset.size > 0 && holdsRecords(dataset)) {
    const mend = 'ASSIGN it with U to treat its control words as data';
    throw new CosError('IO056', `${routine}: ${dataset.name} is a blocked dataset; ${mend}`);
  }
  dataset.attributes.unblocked = true;
}
