// A run of blanks is stored as two bytes: the blank field initiator, then the run's length plus 30.
import { CosError } from '@coslib/word';
import { checkRange } from '@coslib/word/library';
import { ByteBuilder } from '../storage/byte-builder.ts';

export const DEFAULT_INITIATOR = 0x1b;
export const BLANK = 0x20;
const COUNT_BIAS = 30;
const SHORTEST_RUN = 3;
const LONGEST_RUN = 96;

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

  constructor(options: BlankOptions = {}) {
    this.#initiator = initiatorOf(options);
  }

  /** The characters of a piece, good until the next call. `offset` is where `bytes[start]` lies, for errors. */
  expand(bytes: Uint8Array, start = 0, end: number = bytes.length, offset = 0): Uint8Array {
    const output = this.#output;
    output.length = 0;
    output.reserve(end - start);
    for (let i = start; i < end; i++) {
      const byte = bytes[i];
      if (this.#awaitingCount) {
        if (byte < COUNT_BIAS) throw badCount(byte, offset + i - start);
        const count = byte - COUNT_BIAS;
        output.reserve(count + end - i);
        output.bytes.fill(BLANK, output.length, output.length + count);
        output.length += count;
        this.#awaitingCount = false;
      } else if (byte === this.#initiator) this.#awaitingCount = true;
      else output.bytes[output.length++] = byte;
    }
    return output.view();
  }

  /** Ends the record. An initiator that was its last byte is dropped. */
  endRecord(): void {
    this.#awaitingCount = false;
  }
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

/** The characters of one whole text record. */
export function expandBlanks(record: Uint8Array, options: BlankOptions = {}): Uint8Array {
  return new BlankExpander(options).expand(record).slice();
}

/** The stored form of one whole text record. */
export function compressBlanks(characters: Uint8Array, options: BlankOptions = {}): Uint8Array {
  return new BlankCompressor(options).compress(characters, true).slice();
}
