// What each code means, for docs/errors.md. Only the type is imported, so no bundle carries these texts.
export const ERROR_CODES = {
  AB198: 'The task array identifies no task, or the main task was to be deleted. Leave the array as `tskstart` set it.',
  AB199: 'There are too many unfinished tasks, or waiting tasks hold every thread. Wait for some first.',
  BAD_BARRIER: 'The variable identifies no barrier. Call `barasgn` first.',
  BAD_EVENT: 'The variable identifies no event. Call `evasgn` first.',
  BARRIER_IN_USE: '`barrel` was called on a barrier at which tasks are waiting.',
  CANNOT_BLOCK:
    'This thread may not block, as the main thread of a browser may not. Await the `Async` form of the routine.',
  KERNEL_FAILED: 'A part of a parallel loop failed on another thread.',
  NO_THREADS: 'Threads cannot be started here. The message says why.',
  TASK_FAILED: 'The task that was awaited threw an error, which is the `cause`.',
  TOO_MANY_OBJECTS: 'The table of locks, events and barriers is full. Release some.',
  TOO_MANY_WAITS: 'Too many asynchronous waits are pending. Await some first.',
  UT015: '`evrel` was called on an event that tasks are waiting for.',
  UT016: '`lockrel` was called on a lock that is on or awaited. Call `lockoff` first.',
  UT017: 'The variable identifies no lock. Call `lockasgn` first.',
  UT024: 'Deadlock: every task is waiting. The message says for what.',
  UT025: 'A tuning keyword is unknown, or lacks its value.',
  UT035: 'The action given to `bufuser` is below 65.',
  UT036: 'The action given to `bufuser` is above 128.',
} as const;

/** The codes of the errors that this package raises. Those of the packages below it pass through as well. */
export type MultitaskErrorCode = keyof typeof ERROR_CODES;
