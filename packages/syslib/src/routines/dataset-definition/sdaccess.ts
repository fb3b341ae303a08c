import type { AccessMode } from '../../catalog/edition.ts';
import { type DatasetName, localName } from '../../datasets/names.ts';
import { checkJob } from '../../job/check.ts';
import type { Job } from '../../job/job.ts';
import { findAccess, recordAccess } from '../../permanent/accesses.ts';
import { checkNameIsFree, makeLocal, withHold } from '../../permanent/granting.ts';
import { catalogOf } from '../../permanent/job-catalog.ts';

/**
 * Makes a dataset of the system directory local, to read or run. ACCESS with ENTER puts datasets there.
 *
 * @param job The job, from `createJob`.
 * @param dn Its name in the directory, which becomes its local name.
 * @returns 0, or 1 if the directory lacks the name.
 * @throws `PD006` if the local name is in use, or `PD100` if another job has sole use of the dataset.
 * @throws `CATALOG_IO`, `CATALOG_DAMAGED` or `CATALOG_VERSION` if the catalog is unusable.
 * @throws `SL020` if the name or unit number is not valid.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function sdaccess(job: Job, dn: DatasetName): number {
  checkJob('sdaccess', job);
  const name = localName(dn);
  const key = catalogOf(job).systemEntry(name);
  if (key === undefined || catalogOf(job).record(key) === undefined) return 1;
  if (findAccess(job, key)?.[0].name === name) return 0;
  checkNameIsFree(job, name);
  withHold(job, key, { unique: false, patient: true }, (held) => {
    const modes = new Set<AccessMode>(held.record.executeOnly ? ['E'] : ['R', 'E']);
    recordAccess(job, makeLocal(job, name, key, held.record), { ...held, modes });
  });
  return 0;
}
