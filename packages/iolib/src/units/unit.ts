import type { Dataset, Job } from '@coslib/syslib';
import { CosError, type ErrorCode } from '@coslib/word';
import type { Dialect } from '../language/dialect.ts';
import { blockedMedium, type Medium } from '../media/medium.ts';
import { assignmentKey } from '../tapes/assignment.ts';
import type { Mounts } from '../tapes/mounts.ts';
import type { UnformattedReader, UnformattedWriter } from '../unformatted/unformatted.ts';
import { ioDefaultsOf } from './defaults.ts';

/** What OPEN settles. */
export interface Connection {
  readonly unit: number | undefined;
  /** The unit as a dataset name, such as FT10. */
  readonly name: string;
  readonly access: 'sequential' | 'direct';
  readonly form: 'formatted' | 'unformatted';
  readonly recl: number | undefined;
  readonly isScratch: boolean;
  /** The dataset that `name` stood for before, if it was an alias. */
  readonly formerAlias: string | undefined;
  blank: 'null' | 'zero';
  dialect: Dialect;
}

/** The FORTRAN state of a dataset in one program. */
export class Unit {
  readonly job: Job;
  readonly dataset: Dataset;
  connection: Connection | undefined;
  /** The end that a read has met, until EOF, IEOF, IOSTAT or a positioning clears it. */
  end: 'eof' | 'eod' | undefined;
  /** The program has not noticed `end`, and may not read on. */
  isEndUnnoticed = false;
  /** The next record of a direct-access unit. */
  nextRecord = 1;
  /** What UNIT and LENGTH report. */
  buffered: { status: number; length: number } = { status: -1, length: 0 };
  /** The foreign record that BUFFER IN or OUT has left open. */
  partReader: UnformattedReader | undefined;
  partWriter: UnformattedWriter | undefined;
  /** For messages: the records passed since the start of the file or, if others have moved the dataset, since `origin`. */
  passed = 0;
  private origin: number | undefined;
  private expectedPosition = 0;
  private readonly mounts: Mounts;
  private blocked: Medium | undefined;

  constructor(job: Job, dataset: Dataset, mounts: Mounts) {
    this.mounts = mounts;
    this.job = job;
    this.dataset = dataset;
  }

  get dialect(): Dialect {
    return this.connection?.dialect ?? ioDefaultsOf(this.job).dialect;
  }

  /** Whether the dataset is sectors of words, with no records of any kind. */
  get isPlainWords(): boolean {
    return this.dataset.attributes.unblocked && assignmentKey(this.dataset) === undefined;
  }

  /** The unit's sequential records. */
  medium(verb: string): Medium {
    if (this.connection?.access === 'direct') throw this.error('IO067', verb, 'the unit is open for direct access');
    const tape = this.mounts.mount(this.job, this.dataset);
    if (tape !== undefined) return tape;
    if (this.dataset.attributes.unblocked) throw this.error('SL022', verb, 'an unblocked dataset has no records');
    this.blocked ??= blockedMedium(this.dataset);
    return this.blocked;
  }

  /** The medium, if it may be read now. */
  readable(verb: string): Medium {
    const medium = this.medium(verb);
    const { wrote, pastEnd, position } = medium.records;
    if (position !== this.expectedPosition) this.clearEnd();
    if (wrote || this.partWriter !== undefined)
      throw this.error('IO045', verb, 'cannot read straight after writing; rewind or backspace first');
    if (pastEnd) throw this.error('IO004', verb, 'cannot read beyond the end of data');
    if (this.isEndUnnoticed)
      throw this.error('SL017', verb, 'an end of file was met and never tested; use END= or EOF');
    this.clearEnd();
    this.partReader = undefined;
    return medium;
  }

  /** How a statement's messages begin. It also brings `passed` up to date. */
  label(verb: string, { records }: Medium): string {
    if (records.position !== this.expectedPosition) {
      this.passed = 0;
      this.origin = records.position === 0 ? undefined : records.position;
      this.expectedPosition = records.position;
    }
    return `${verb} ${this.dataset.label}${this.origin === undefined ? '' : `, counting from position ${this.origin}`}`;
  }

  /** Notes that a record has been passed, or with -1 gone back over. */
  countRecord({ records }: Medium, step: number = 1): void {
    this.passed += step;
    if (this.passed >= 0) this.expectedPosition = records.position;
    else this.expectedPosition = -1;
  }

  /** Notes that a read has met the end of a file or of the data. */
  meetEnd({ records }: Medium): void {
    this.end = records.pastEnd ? 'eod' : 'eof';
    this.startFile(records.position);
  }

  startFile(position: number): void {
    this.passed = 0;
    this.origin = undefined;
    this.expectedPosition = position;
  }

  clearEnd(): void {
    this.end = undefined;
    this.isEndUnnoticed = false;
  }

  /** Ends any record that BUFFER IN or OUT has left open on a foreign tape. */
  closeRecord(): void {
    const { partWriter } = this;
    this.partReader = undefined;
    this.partWriter = undefined;
    partWriter?.end();
  }

  error(code: ErrorCode, verb: string, cause: string): CosError {
    return new CosError(code, `${verb} ${this.dataset.label}: ${cause}`);
  }
}
