import type { Job } from './job.ts';
import { defineJobState } from './state.ts';

interface Holder<T> {
  state?: T;
}

/**
 * Declares state that a library keeps for one job step: it is finished and forgotten when the step ends.
 *
 * @param create Makes the state, when a step first asks for it.
 * @param finish Is given the state when a step that has used it ends.
 * @returns A function that gives the copy of a job's present step.
 */
export function defineStepState<T>(create: (job: Job) => T, finish?: (state: T, job: Job) => void): (job: Job) => T {
  const holderOf = defineJobState<Holder<T>>({
    create: () => ({}),
    endStep({ state }: Holder<T>, job: Job): void {
      if (state !== undefined) finish?.(state, job);
    },
    afterStep(holder: Holder<T>): void {
      holder.state = undefined;
    },
  });
  return (job: Job): T => {
    const holder = holderOf(job);
    holder.state ??= create(job);
    return holder.state;
  };
}
