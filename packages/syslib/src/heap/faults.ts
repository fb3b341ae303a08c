import { CosError } from '@coslib/word';

/** The heap manager's statuses. */
export const BAD_LENGTH = -1;
export const NO_MEMORY = -2;
export const OUTSIDE = -3;
export const ALREADY_FREE = -4;
export const NOT_A_BLOCK = -5;
export const FREE_BLOCK_DAMAGED = -6;
export const NEXT_DAMAGED = -7;

const CODES = ['UT018', 'UT019', 'UT020', 'UT021', 'UT022', 'HEAP_DAMAGED', 'UT023'] as const;

function causeOf(status: number, figure: number): string {
  const address = `${figure} (octal ${figure.toString(8)})`;
  return [
    `a block's length must be above 0, not ${figure}`,
    `there is no room for ${figure} more words; free some blocks or raise the job's field length`,
    `address ${address} is outside the heap`,
    `the block at ${address} is already free`,
    `${address} is not the start of a block, or the control word before it has been overwritten`,
    `the control word of the free block at ${address} has been overwritten`,
    `the control word after the block at ${address} has been overwritten; look for a store past the block's end`,
  ][-status - 1];
}

/** An error of the heap, with the status that the heap routines report for it. */
export class HeapFault extends CosError {
  /** From -1 to -7. */
  readonly status: number;

  /**
   * Makes the error for a status.
   *
   * @param routine The caller's name, for error messages.
   * @param status -1 bad length (`UT018`), -2 no room (`UT019`), -3 outside the heap (`UT020`), -4 already free
   *   (`UT021`), -5 not a block (`UT022`), -6 a free block is damaged (`HEAP_DAMAGED`), -7 the next block is (`UT023`).
   * @param figure The length or the address at fault.
   */
  constructor(routine: string, status: number, figure: number) {
    super(CODES[-status - 1], `${routine}: ${causeOf(status, figure)}`);
    this.status = status;
  }
}
