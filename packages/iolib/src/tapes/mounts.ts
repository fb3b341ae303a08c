import type { Dataset, Job } from '@coslib/syslib';
import { type Medium, wholeWords } from '../media/medium.ts';
import { CRAY_LAYOUT, type Layout } from '../unformatted/layout.ts';
import type { BitRecord } from '../unformatted/unformatted.ts';
import { assignmentKey } from './assignment.ts';
import { badDataHandler } from './bad-data.ts';
import { Tape } from './tape.ts';

export interface TapeMedium extends Medium {
  readonly records: Tape;
}

function mediumOf(tape: Tape): TapeMedium {
  return {
    records: tape,
    get layout(): Layout {
      return tape.layout;
    },
    readBits(): BitRecord | undefined {
      const record = tape.readBits();
      return record !== undefined && tape.layout === CRAY_LAYOUT ? wholeWords(record.bytes) : record;
    },
    writeBits: (record: BitRecord): void => tape.writeBits(record),
  };
}

/** ACCESS with MOD adds to the last file. The keyword is dropped once it has been obeyed. */
function obeyMod({ attributes: { keywords } }: Dataset, tape: Tape): void {
  if (keywords.MOD === undefined) return;
  if (tape.skipFiles(Number.POSITIVE_INFINITY).files > 0) tape.backspace();
  delete keywords.MOD;
}

/** A job's foreign datasets, which keep their places from step to step. */
export class Mounts {
  private readonly mounted = new Map<Dataset, { key: string; readonly medium: TapeMedium }>();

  /** The dataset as a tape, if its keywords make it one. */
  mount(job: Job, dataset: Dataset): TapeMedium | undefined {
    const key = assignmentKey(dataset);
    if (key === undefined) return undefined;
    let mount = this.mounted.get(dataset);
    if (mount === undefined || mount.medium.records.isStale) {
      mount = { key, medium: mediumOf(new Tape(job, dataset)) };
      dataset.badDataHandler = badDataHandler(mount.medium.records);
      this.mounted.set(dataset, mount);
    } else if (mount.key !== key) {
      mount.medium.records.reassign();
      mount.key = key;
    }
    obeyMod(dataset, mount.medium.records);
    return mount.medium;
  }

  find(dataset: Dataset): Tape | undefined {
    return this.mounted.get(dataset)?.medium.records;
  }

  forget(dataset: Dataset): void {
    this.mounted.delete(dataset);
  }

  flushAll(): void {
    for (const { medium } of this.mounted.values()) medium.records.flush();
  }
}
