import type { Dataset } from '../datasets/dataset.ts';
import type { Job } from './job.ts';

/** State that a library keeps for each job. The hooks are called only once the state exists. */
export interface JobStateDefinition<T> {
  create(job: Job): T;
  /** Write out what is buffered for this dataset: it is about to be saved, disposed, copied, rewound or released. */
  flush?(state: T, dataset: Dataset, job: Job): void;
  /** The REWIND statement has rewound the dataset. */
  rewound?(state: T, dataset: Dataset, job: Job): void;
  /** The dataset is leaving the job. */
  released?(state: T, dataset: Dataset, job: Job): void;
  /** Every library has finished with the released dataset, and its contents are final. */
  leaving?(state: T, dataset: Dataset, job: Job): void;
  /** The dataset is gone, whether or not its release succeeded. */
  discarded?(state: T, dataset: Dataset, job: Job): void;
  /** The step, and so the program, is over. Also called when the job ends. */
  endStep?(state: T, job: Job, aborted: boolean): void;
  /** Every library has finished with the step. */
  afterStep?(state: T, job: Job, aborted: boolean): void;
}

/** Makes a function that gives a job's own copy of some state, creating it on first use. */
export function defineJobState<T>(definition: JobStateDefinition<T>): (job: Job) => T {
  return (job: Job): T => job.state(definition);
}
