import { CosError } from '@coslib/word';
import { formatTime } from './clock.ts';

/** Who wrote a line: the statement processor, a program, an abort, the system, staging, or the catalog. */
export type LogSource = 'CSP' | 'USER' | 'ABORT' | 'EXP' | 'SCP' | 'PDM';

/** The kinds of line that ECHO turns on and off. */
export const MESSAGE_CLASSES = ['JCL', 'ABORT', 'PDMINF', 'PDMERR', 'EXPINF', 'EXPWRN'] as const;
/**
 * A kind of logfile line that ECHO turns on and off: control statements (`JCL`), aborts, and the information and errors
 * of the catalog (`PDM`) and of the system (`EXP`).
 */
export type MessageClass = (typeof MESSAGE_CLASSES)[number];

/** One line of a logfile. */
export interface LogEntry {
  /** When it was written, as milliseconds whose UTC fields are the local date and time. */
  readonly wallClock: number;
  /** The processor time that the job had used by then. */
  readonly cpuSeconds: number;
  readonly source: LogSource;
  readonly text: string;
}

const MOST_USER_LINES = 1_000_000;

function formatLogEntry({ wallClock, cpuSeconds, source, text }: LogEntry): string {
  const fraction = String(Math.floor((((wallClock % 1000) + 1000) % 1000) * 10)).padStart(4, '0');
  const times = `${formatTime(wallClock)}.${fraction}${cpuSeconds.toFixed(4).padStart(13)}`;
  return `  ${times}    ${source.padEnd(8)}${text}`.trimEnd();
}

/** A job's logfile: its record of statements, messages and aborts. */
export class Logfile {
  /** The lines so far, oldest first. */
  readonly entries: LogEntry[] = [];
  /** The classes that ECHO has turned off. */
  readonly silenced: Set<MessageClass> = new Set();
  readonly #times: () => Pick<LogEntry, 'wallClock' | 'cpuSeconds'>;
  readonly #listener: ((entry: LogEntry) => void) | undefined;

  /**
   * Starts an empty logfile. A job makes its own, `job.log`.
   *
   * @param times Gives the times with which to stamp a line.
   * @param listener Sees each line as it is written.
   */
  constructor(times: () => Pick<LogEntry, 'wallClock' | 'cpuSeconds'>, listener?: (entry: LogEntry) => void) {
    this.#times = times;
    this.#listener = listener;
  }

  /**
   * Adds text to the logfile.
   *
   * @param text Each of its lines makes an entry.
   * @param source Who wrote it. Default `USER`.
   * @param messageClass Its class, if it has one. Nothing is added while ECHO has that turned off.
   * @throws `LOGFILE_LIMIT` if a `USER` line finds 1,000,000 lines there.
   */
  write(text: string, source: LogSource = 'USER', messageClass?: MessageClass): void {
    if (messageClass !== undefined && this.silenced.has(messageClass)) return;
    if (source === 'USER' && this.entries.length >= MOST_USER_LINES) {
      throw new CosError('LOGFILE_LIMIT', `the logfile is full at ${MOST_USER_LINES} lines; write to a dataset`);
    }
    const times = this.#times();
    for (const line of text.split('\n')) {
      const entry = { ...times, source, text: line };
      this.entries.push(entry);
      this.#listener?.(entry);
    }
  }

  /**
   * Adds a numbered message to the logfile, as `CODE - text`.
   *
   * @param code Its number, such as `UT008`.
   * @param text The message. Further lines have blanks in place of the code.
   * @param source Who wrote it. Default `USER`.
   * @param messageClass Its class, if it has one. Nothing is added while ECHO has that turned off.
   * @throws `LOGFILE_LIMIT` if a `USER` line finds 1,000,000 lines there.
   */
  message(code: string, text: string, source: LogSource = 'USER', messageClass?: MessageClass): void {
    this.write(`${code} - ${text.replaceAll('\n', `\n${' '.repeat(code.length)} - `)}`, source, messageClass);
  }

  /**
   * Lists the messages alone.
   *
   * @returns The text of each line, oldest first.
   */
  texts(): string[] {
    return this.entries.map((entry) => entry.text);
  }

  /**
   * Lists the lines as COS prints them.
   *
   * @returns For each, the time of day, the processor seconds, the source and the text.
   */
  lines(): string[] {
    return this.entries.map(formatLogEntry);
  }
}
