// Errors as messages and exit statuses.
import { inputName, warn } from './terminal.ts';

export const EXIT = { done: 0, badData: 1, badUsage: 2, salvaged: 3 } as const;

const USAGE_CODES = ['BAD_ARGUMENT', 'BAD_LAYOUT', 'IO100'];
/** Errors whose messages name what failed. */
const NOT_THE_INPUT = ['NOT_A_FILE', 'OUT_OF_MEMORY', 'NO_KERNEL_MEMORY'];

/** Prints an error, about `input` if one is given, and sets the exit status. A closed pipe is no error. */
export async function fail(error: unknown, input?: string, advice?: string): Promise<void> {
  const { code, path } = error as NodeJS.ErrnoException;
  if (code === 'EPIPE') return;
  const { describeError, isOutOfResources } = await import('@coslib/rescue/node/library');
  const isUsage = USAGE_CODES.includes(code ?? '');
  const isAboutInput =
    !isUsage && path === undefined && !NOT_THE_INPUT.includes(code ?? '') && !isOutOfResources(error);
  const subject = input !== undefined && isAboutInput ? `${inputName(input)}: ` : '';
  warn(subject + describeError(error));
  if (advice) warn(advice);
  process.exitCode = isUsage ? EXIT.badUsage : EXIT.badData;
}
