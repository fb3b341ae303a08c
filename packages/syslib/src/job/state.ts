import type { Job, JobStateDefinition } from './job.ts';

/** Makes a function that gives a job's own copy of some state, creating it on first use. */
export function defineJobState<T>(definition: JobStateDefinition<T>): (job: Job) => T {
  return (job: Job): T => job.state(definition);
}
