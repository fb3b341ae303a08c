import { CosError } from '@coslib/word';
import { formatTime } from './clock.ts';

/** Who wrote a line: the statement processor, a program, an abort, the system, staging, or the catalog. */
export type LogSource = 'CSP' | 'USER' | 'ABORT' | 'EXP' | 'SCP' | 'PDM';

/** The kinds of line that ECHO turns on and off. */
export const MESSAGE_CLASSES = ['JCL', 'ABORT', 'PDMINF', 'PDMERR', 'EXPINF', 'EXPWRN'] as const;
export type MessageClass = (typeof MESSAGE_CLASSES)[number];

export interface LogEntry {
  /** Milliseconds whose UTC fields are the wall clock's. */
  readonly wallClock: number;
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

export class Logfile {
  readonly entries: LogEntry[] = [];
  /** The classes that ECHO has turned off. */
  readonly silenced: Set<MessageClass> = new Set();
  readonly #times: () => Pick<LogEntry, 'wallClock' | 'cpuSeconds'>;
  readonly #listener: ((entry: LogEntry) => void) | undefined;

  constructor(times: () => Pick<LogEntry, 'wallClock' | 'cpuSeconds'>, listener?: (entry: LogEntry) => void) {
    this.#times = times;
    this.#listener = listener;
  }

  /** Adds a line for each line of `text`, unless its class is silenced. */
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

  /** Adds `CODE - text`. Further lines have blanks in place of the code. */
  message(code: string, text: string, source: LogSource = 'USER', messageClass?: MessageClass): void {
    this.write(`${code} - ${text.replaceAll('\n', `\n${' '.repeat(code.length)} - `)}`, source, messageClass);
  }

  /** The messages alone. */
  texts(): string[] {
    return this.entries.map((entry) => entry.text);
  }

  /** The lines as COS prints them, with times and sources. */
  lines(): string[] {
    return this.entries.map(formatLogEntry);
  }
}
