// A run of blanks is stored as two bytes: the blank field initiator, then the run's length plus 30.
import { CosError } from '@coslib/word';
import { checkRange } from '@coslib/word/library';
import { ByteBuilder } from '../storage/byte-builder.ts';

export const DEFAULT_INITIATOR = 0x1b;
export const BLANK = 0x20;
const COUNT_BIAS = 30;
const SHORTEST_RUN = 3;
const LONGEST_RUN = 96;

/** How runs of blanks in text records are compressed. */
export interface BlankOptions {
  /** The byte that starts a compressed run, or `false` for no compression. Default ESC (27). */
  readonly blankInitiator?: number | false;
}

/** The initiator as a number that no byte equals when compression is off. */
function initiatorOf({ blankInitiator = DEFAULT_INITIATOR }: BlankOptions): number {
  if (blankInitiator === false) return -1;
  checkRange('blank compression', 'blankInitiator', blankInitiator, 0, 255);
  return blankInitiator;
}

/** Expands the blanks of text records that arrive in pieces. */
export class BlankExpander {
  readonly #initiator: number;
  readonly #output = new ByteBuilder();
  #awaitingCount = false;

  /**
   * Makes an expander that stands at the start of a record.
   *
   * @param options `blankInitiator` is the byte that starts a compressed run of blanks, by default ESC; or `false` for
   *   none.
   * @throws `BAD_ARGUMENT` if the initiator is not a byte.
   */
  constructor(options: BlankOptions = {}) {
    this.#initiator = initiatorOf(options);
  }

  /**
   * Expands the next piece of a record. A compressed run may be split between pieces.
   *
   * @param bytes Holds the piece, as stored.
   * @param start The index of its first byte. Default 0.
   * @param end The index after its last. Default the end of `bytes`.
   * @param offset Where `bytes[start]` lies in the dataset, for errors. Default 0.
   * @returns A byte for each character, good until the next call.
   * @throws `SL050` if a count of compressed blanks is bad, as in a record that is not text.
   */
  expand(bytes: Uint8Array, start = 0, end: number = bytes.length, offset = 0): Uint8Array {
    return this.expandToBuffer(bytes, start, end, offset).view();
  }

  /** As `expand`, but makes no view, which costs more than a short line does. @internal */
  expandToBuffer(bytes: Uint8Array, start: number, end: number, offset: number): ByteBuilder {
    const output = this.#output;
    output.length = 0;
    output.reserve(end - start);
    for (let at = start; at < end; at++) {
      if (this.#awaitingCount) {
        if (bytes[at] < COUNT_BIAS) throw badCount(bytes[at], offset + at - start);
        const count = bytes[at] - COUNT_BIAS;
        output.reserve(count + end - at);
        for (let i = 0; i < count; i++) output.bytes[output.length++] = BLANK;
        this.#awaitingCount = false;
      } else {
        at = copyUpTo(this.#initiator, bytes, at, end, output);
        this.#awaitingCount = at < end;
      }
    }
    return output;
  }

  /** Ends the record. An initiator that was its last byte is dropped. */
  endRecord(): void {
    this.#awaitingCount = false;
  }
}

/** Copies the bytes before the first `stop` to an output that has room for them, and returns where it stopped. */
function copyUpTo(stop: number, bytes: Uint8Array, start: number, end: number, output: ByteBuilder): number {
  const target = output.bytes;
  const shift = (output.length - start) | 0;
  let at = start | 0;
  for (; at < end && bytes[at] !== stop; at++) target[at + shift] = bytes[at];
  output.length = at + shift;
  return at;
}

function badCount(byte: number, offset: number): CosError {
  const cause = `the compressed blank count ${byte} is below ${COUNT_BIAS} at byte ${offset}`;
  return new CosError('SL050', `${cause}; the record may not be text`, { offset });
}

/** Compresses the blanks of text records that arrive in pieces. */
export class BlankCompressor {
  readonly #initiator: number;
  readonly #output = new ByteBuilder();
  #blanks = 0;

  constructor(options: BlankOptions = {}) {
    this.#initiator = initiatorOf(options);
  }

  /** The stored form of a piece, good until the next call. Its last blanks are held back unless it `endsRecord`. */
  compress(characters: Uint8Array, endsRecord: boolean): Uint8Array {
    if (this.#initiator < 0) return characters;
    const output = this.#output;
    output.length = 0;
    // A held-back run takes two bytes, and an initiator in the text would be misread, so it is refused first.
    output.reserve(characters.length + 2);
    const clash = this.#initiator === BLANK ? -1 : characters.indexOf(this.#initiator);
    if (clash >= 0) throw initiatorInText(this.#initiator, clash);
    for (let i = 0; i < characters.length; i++) {
      if (characters[i] === BLANK) {
        if (++this.#blanks === LONGEST_RUN) this.#endRun(characters.length - i);
      } else {
        if (this.#blanks > 0) this.#endRun(characters.length - i);
        output.bytes[output.length++] = characters[i];
      }
    }
    if (endsRecord && this.#blanks > 0) this.#endRun(0);
    return output.view();
  }

  /**
   * Stores a whole line at `target[start]`, where there is room for all its characters, and returns where it ends.
   * -1 leaves the line to `compress`, which has the errors.
   */
  compressLine(text: string, target: Uint8Array, start: number): number {
    const initiator = this.#initiator;
    if (initiator === BLANK) return -1;
    const shortest = initiator < 0 ? text.length + 1 : SHORTEST_RUN;
    let at = start;
    let blanks = 0;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code > 0xff || code === initiator) return -1;
      target[at++] = code;
      // A mask, because a branch on each blank of a table of numbers cannot be predicted.
      blanks = (blanks + 1) & (((code ^ BLANK) - 1) >> 31);
      if (blanks < shortest) continue;
      // The third blank of a run turns the two before it into a field, and each later one adds to the count.
      target[--at - 2] = initiator;
      target[at - 1] = blanks + COUNT_BIAS;
      if (blanks === LONGEST_RUN) blanks = 0;
    }
    return at;
  }

  #endRun(remaining: number): void {
    const output = this.#output;
    output.reserve(remaining + 2);
    if (this.#blanks >= SHORTEST_RUN || this.#initiator === BLANK) {
      output.bytes[output.length++] = this.#initiator;
      output.bytes[output.length++] = this.#blanks + COUNT_BIAS;
    } else {
      for (let i = 0; i < this.#blanks; i++) output.bytes[output.length++] = BLANK;
    }
    this.#blanks = 0;
  }
}

function initiatorInText(initiator: number, index: number): CosError {
  const cause = `character ${index + 1} of the text is the blank field initiator (code ${initiator})`;
  return new CosError('INITIATOR_IN_TEXT', `${cause} and would be misread; turn blank compression off`);
}

/**
 * Expands the compressed blanks of one whole text record.
 *
 * @param record The record as stored, in which a run is the initiator and then its length plus 30.
 * @param options `blankInitiator` is the byte that starts a compressed run of blanks, by default ESC; or `false` for
 *   none.
 * @returns A new array, with a byte for each character.
 * @throws `SL050` if a count of compressed blanks is bad, as in a record that is not text.
 * @throws `BAD_ARGUMENT` if the initiator is not a byte.
 */
export function expandBlanks(record: Uint8Array, options: BlankOptions = {}): Uint8Array {
  return new BlankExpander(options).expand(record).slice();
}

/**
 * Compresses the blanks of one whole text record. A run of 3 to 96 becomes the initiator and then its length plus 30.
 *
 * @param characters A byte for each character.
 * @param options `blankInitiator` is the byte that starts a compressed run of blanks, by default ESC; or `false` for
 *   none.
 * @returns A new array, with the record as it is stored.
 * @throws `INITIATOR_IN_TEXT` if the text has the initiator in it, or `BAD_ARGUMENT` if that is not a byte.
 */
export function compressBlanks(characters: Uint8Array, options: BlankOptions = {}): Uint8Array {
  return new BlankCompressor(options).compress(characters, true).slice();
}
