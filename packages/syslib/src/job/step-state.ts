import type { Job } from './job.ts';
import { defineJobState } from './state.ts';

interface Holder<T> {
  state?: T;
}

/** As `defineJobState`, for what belongs to one program: it is finished and forgotten when the step ends. */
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
