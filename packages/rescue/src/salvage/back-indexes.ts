// A record control word (a mark) counts the blocks back to the start of its record (PRI) and of its file (PFI). If the
// counts of two marks differ by just the number of blocks between them, nothing is missing there; if not, blocks were
// lost although the chain looks whole. Not every writer kept the counts properly, so this class learns from the sound
// part of a dataset how far they can be relied on.
import type { ControlWord } from '@coslib/syslib/blocked';

const RECORD_MODULUS = 0x8000;
const FILE_MODULUS = 0x10_0000;

export class BackIndexes {
  /** No sound block has contradicted them. */
  reliable = true;
  /** Some writers leave one or both at zero. */
  usesFileIndex = false;
  #usesRecordIndex = false;
  #omitsBoth = false;

  /** Learns from a word that is known to be good. */
  observe(previous: ControlWord | undefined, mark: ControlWord, crossed: number): void {
    this.reliable &&= this.agree(previous, mark, crossed);
    this.#omitsBoth ||= this.isOddlyBlank(previous, mark, crossed);
    this.usesFileIndex ||= mark.previousFileIndex > 0;
    this.#usesRecordIndex ||= mark.previousRecordIndex > 0;
  }

  /** Whether `mark` can be the next record control word after `previous`, with `crossed` block boundaries between. */
  agree(previous: ControlWord | undefined, mark: ControlWord, crossed: number): boolean {
    if (!previous || !this.reliable || mark.kind === 'eod') return true;
    // After the last word of a block, writers differ on which block a record starts in.
    const slack = previous.forwardIndex === 0 && crossed > 0 ? 1 : 0;
    const counts = (index: number, modulus: number): boolean =>
      index === crossed % modulus || index === (crossed - slack) % modulus;
    const { previousRecordIndex: record, previousFileIndex: file } = mark;
    const recordAgrees =
      counts(record, RECORD_MODULUS) || (record === 0 && (mark.kind === 'eof' || !this.#usesRecordIndex));
    const before = previous.kind === 'eof' ? 0 : previous.previousFileIndex;
    const fileAgrees =
      previous.kind === 'eof' ? counts(file, FILE_MODULUS) : file === (before + crossed) % FILE_MODULUS;
    return recordAgrees && (fileAgrees || (file === 0 && before === 0 && !this.usesFileIndex));
  }

  /**
   * Whether both counts of `mark` are zero although its record or file began in an earlier block. Unless this writer
   * has been seen to leave them so, the word is more likely data than a mark.
   */
  isOddlyBlank(previous: ControlWord | undefined, mark: ControlWord, crossed: number): boolean {
    const startsFile = previous?.kind === 'eof' && previous.forwardIndex === 0;
    const isBlank = mark.kind === 'eor' && mark.previousFileIndex === 0 && mark.previousRecordIndex === 0;
    return isBlank && !this.#omitsBoth && previous !== undefined && crossed > (startsFile ? 1 : 0);
  }

  /** Whether the record that `mark` ends starts with the first word of the block `crossed` blocks before. */
  startsWithBlock(mark: ControlWord, crossed: number): boolean {
    const isKept = this.#usesRecordIndex || mark.previousRecordIndex > 0 || mark.previousFileIndex > 0;
    return this.reliable && isKept && mark.kind === 'eor' && mark.previousRecordIndex === crossed;
  }
}
