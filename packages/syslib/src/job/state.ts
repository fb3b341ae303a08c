import type { Job, JobStateDefinition } from './job.ts';

/**
 * Declares state that a library keeps for each job, in place of a global variable.
 *
 * @param definition `create` makes the state; the other hooks hear of datasets being flushed, rewound or released, and
 *   of the end of a step.
 * @returns A function that gives a job's own copy, creating it on first use.
 */
export function defineJobState<T>(definition: JobStateDefinition<T>): (job: Job) => T {
  return (job: Job): T => job.state(definition);
}
