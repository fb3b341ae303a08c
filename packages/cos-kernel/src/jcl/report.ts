// Showing statements in the logfile, without their secrets.
import type { Job } from '@coslib/syslib';
import { cutSecrets, defineJobState, getSymbol, StatementError, secretCharacters } from '@coslib/syslib/library';
import { CosError } from '@coslib/word';
import type { Statement } from './statements.ts';

const WIDEST_EXCERPT = 120;
/** So that a long loop does not bury the rest of the logfile. */
const MOST_ECHOED_LINES = 10_000;

const echoedOf = /* @__PURE__ */ defineJobState({ create: (): { lines: number } => ({ lines: 0 }) });

/**
 * The keywords whose values are hidden. R, W and M are passwords unless the verb is known to be a program: any other
 * may be a mistyped ACCESS, or a procedure that calls it.
 */
export function secretsOf(job: Job, verb: string, isProgram: boolean): Set<string> {
  const secrets = ['APW', 'NAPW', 'UPW', 'NUPW'];
  if (!isProgram) secrets.push('R', 'W', 'M');
  if (verb === 'JOB' || verb === 'ACCOUNT' || verb === 'PASSWORD') secrets.push('AC', 'US');
  if (!isProgram && getSymbol(job, 'NOTEXT') !== 0n) secrets.push('TEXT');
  return new Set(secrets);
}

function printable(text: string): string {
  return text.replace(/\s/g, ' ').replace(/\p{Cc}/gu, '?');
}

export function echo(job: Job, lines: readonly { readonly text: string }[], secrets: ReadonlySet<string>): void {
  if (job.log.silenced.has('JCL')) return;
  const echoed = echoedOf(job);
  if (echoed.lines > MOST_ECHOED_LINES) return;
  echoed.lines += lines.length;
  if (echoed.lines > MOST_ECHOED_LINES) {
    job.log.write(`statements are no longer echoed, after ${MOST_ECHOED_LINES} lines`, 'CSP');
    return;
  }
  const texts = lines.map((line) => line.text);
  for (const text of cutSecrets(texts, secrets)) job.log.write(printable(text).trimEnd(), 'CSP');
}

/** The place of a fault, the statement's line there, and a caret under it. */
function excerpt(statement: Statement, at: number, secrets: ReadonlySet<string>): string {
  const index = Math.max(
    0,
    statement.spans.findLastIndex((span) => span.at <= at),
  );
  const texts = statement.lines.map((line) => line.text);
  const hidden = secretCharacters(texts, secrets)[index];
  const column = statement.spans[index].column + at - statement.spans[index].at;
  const caret = column - hidden.slice(0, column).filter(Boolean).length;
  const from = Math.max(0, caret - WIDEST_EXCERPT + 20);
  const shown = printable(cutSecrets(texts, secrets)[index]).slice(from, from + WIDEST_EXCERPT);
  const { number, origin } = statement.lines[index];
  return `at line ${number} of ${origin}:\n${shown.trimEnd()}\n${' '.repeat(caret - from)}^`;
}

/** A fault that belongs to another statement than the one being run, such as a line of the procedure called. */
export class PlacedError extends CosError {
  readonly statement: Statement;
  readonly fault: StatementError;

  constructor(statement: Statement, fault: StatementError) {
    super(fault.code, fault.message);
    this.statement = statement;
    this.fault = fault;
  }
}

/** Runs `action`, and reports any syntax error that it throws as being in `statement`. */
export function within<T>(statement: Statement, action: () => T): T {
  try {
    if (statement.fault) throw statement.fault;
    return action();
  } catch (error) {
    throw error instanceof StatementError ? new PlacedError(statement, error) : error;
  }
}

/** What a step threw, as an error that says where in the deck. */
export function withPlace(error: unknown, statement: Statement, secrets: ReadonlySet<string>): CosError {
  if (error instanceof PlacedError) return withPlace(error.fault, error.statement, secrets);
  const { number, origin } = statement.lines[0];
  const place =
    error instanceof StatementError ? excerpt(statement, error.at, secrets) : `at line ${number} of ${origin}`;
  if (error instanceof CosError) return new CosError(error.code, `${error.message}\n${place}`, { cause: error });
  const frame = error instanceof Error ? (/^\s+(at .*)/m.exec(error.stack ?? '')?.[1] ?? '') : '';
  const lines = [`${statement.verb} failed: ${String(error)}`, frame, place].filter((line) => line !== '');
  return new CosError('AB025', lines.join('\n'), { cause: error });
}
