// Errors as messages and exit statuses.
import { inputName, warn } from './terminal.ts';

export const EXIT = { done: 0, badData: 1, badUsage: 2, salvaged: 3 } as const;

const USAGE_CODES = ['BAD_ARGUMENT', 'BAD_LAYOUT', 'IO100'];

/** Prints an error, about `input` if one is given, and sets the exit status. A closed pipe is no error. */
export async function fail(error: unknown, input?: string, advice?: string): Promise<void> {
  const { code, path } = error as NodeJS.ErrnoException;
  if (code === 'EPIPE') return;
  const { describeError } = await import('@coslib/rescue/node/library');
  const isUsage = USAGE_CODES.includes(code ?? '');
  const subject =
    input === undefined || isUsage || path !== undefined || code === 'NOT_A_FILE' ? '' : `${inputName(input)}: `;
  warn(subject + describeError(error));
  if (advice) warn(advice);
  process.exitCode = isUsage ? EXIT.badUsage : EXIT.badData;
}
