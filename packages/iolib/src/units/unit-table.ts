import type { Dataset, DatasetName, Job } from '@coslib/syslib';
import { checkJob, defineJobState, localName } from '@coslib/syslib/library';
import { Mounts } from '../tapes/mounts.ts';
import { Unit } from './unit.ts';

/** The units of the program that a job is running. */
export class UnitTable {
  readonly byDataset: Map<Dataset, Unit> = new Map();
  /** The units that OPEN has connected, by the unit's name. */
  readonly opened: Map<string, Unit> = new Map();

  readonly mounts: Mounts = new Mounts();

  /** Undoes an OPEN. */
  disconnect(job: Job, unit: Unit): void {
    const { connection } = unit;
    unit.connection = undefined;
    if (connection === undefined) return;
    const { name, formerAlias } = connection;
    this.opened.delete(name);
    if (job.aliases().get(name) !== unit.dataset.name) return;
    if (formerAlias === undefined) job.removeAlias(name);
    else job.setAlias(name, formerAlias);
  }
}

const tableOf: (job: Job) => UnitTable = /* @__PURE__ */ defineJobState<UnitTable>({
  create: (): UnitTable => new UnitTable(),
  flush(table: UnitTable, dataset: Dataset): void {
    table.byDataset.get(dataset)?.closeRecord();
    table.mounts.find(dataset)?.flush();
  },
  rewound(table: UnitTable, dataset: Dataset): void {
    table.byDataset.get(dataset)?.clearEnd();
    table.mounts.find(dataset)?.rewind();
  },
  released(table: UnitTable, dataset: Dataset, job: Job): void {
    const unit = table.byDataset.get(dataset);
    if (unit !== undefined) table.disconnect(job, unit);
    table.byDataset.delete(dataset);
    table.mounts.forget(dataset);
  },
  endStep(table: UnitTable, job: Job): void {
    for (const unit of [...table.byDataset.values()]) {
      if (unit.isEndUnnoticed)
        job.log.message('SL017', `READ ${unit.dataset.label}: an end of file was met and never tested`);
      if (unit.connection?.isScratch) job.release(unit.dataset.name);
      unit.closeRecord();
      table.disconnect(job, unit);
    }
    table.byDataset.clear();
    table.mounts.flushAll();
  },
});

export function unitTable(routine: string, job: Job): UnitTable {
  checkJob(routine, job);
  return tableOf(job);
}

export function unitOfDataset(routine: string, job: Job, dataset: Dataset): Unit {
  const { byDataset, mounts } = unitTable(routine, job);
  const unit = byDataset.get(dataset) ?? new Unit(job, dataset, mounts);
  byDataset.set(dataset, unit);
  return unit;
}

/** The unit with a number or a dataset's name. One that OPEN has not connected is connected now, to `FTnn`. */
export function unitOf(routine: string, job: Job, dn: DatasetName): Unit {
  return unitTable(routine, job).opened.get(localName(dn)) ?? unitOfDataset(routine, job, job.dataset(dn));
}
