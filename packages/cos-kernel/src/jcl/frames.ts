// Where a job is in its statements: a frame for the deck, and one for each procedure that has been called.
import type { Job } from '@coslib/syslib';
import { symbolsOf } from '@coslib/syslib/library';
import { CosError } from '@coslib/word';
import { type Blocks, matchBlocks } from './blocks.ts';
import type { Statement } from './statements.ts';

export interface Frame {
  readonly statements: readonly Statement[];
  readonly blocks: Blocks;
  /** The index of the statement to run next. */
  next: number;
  /** The conditions of an IF have been false so far, and `next` is its next branch. */
  seekingBranch: boolean;
  /** The caller's J0 to J7. */
  readonly callerSymbols: Map<string, bigint>;
}

const DEEPEST_CALL = 7;

export class Frames {
  readonly #job: Job;
  readonly #stack: Frame[] = [];

  constructor(job: Job) {
    this.#job = job;
  }

  get top(): Frame {
    return this.#stack[this.#stack.length - 1];
  }

  get inProcedure(): boolean {
    return this.#stack.length > 1;
  }

  checkDepth(): void {
    if (this.#stack.length <= DEEPEST_CALL) return;
    throw new CosError('AB068', `procedures are nested over ${DEEPEST_CALL} deep; does one call itself?`);
  }

  enter(statements: readonly Statement[]): void {
    this.checkDepth();
    const symbols = symbolsOf(this.#job);
    const blocks = matchBlocks(statements);
    this.#stack.push({ statements, blocks, next: 0, seekingBranch: false, callerSymbols: symbols.local });
    symbols.local = new Map(symbols.local);
  }

  leave(): void {
    const frame = this.#stack.pop();
    if (frame && this.#stack.length > 0) symbolsOf(this.#job).local = frame.callerSymbols;
  }

  /** Ends the job. */
  leaveAll(): void {
    while (this.#stack.length > 0) this.leave();
  }

  /** Takes the next statement, returning from procedures that have run out. Undefined at the end of the job. */
  take(): Statement | undefined {
    while (this.#stack.length > 0 && this.top.next >= this.top.statements.length) this.leave();
    return this.top?.statements[this.top.next++];
  }

  /** Moves past the next EXIT, here or in a caller and whatever block it is in, and returns it. */
  skipPastExit(): Statement | undefined {
    for (let statement = this.take(); statement; statement = this.take()) {
      this.top.seekingBranch = false;
      if (statement.verb === 'EXIT') return statement;
    }
    return undefined;
  }
}
