import type { ByteSink } from '@coslib/syslib/blocked';
import { CosError } from '@coslib/word';
import { badArgument, checkArray, checkRange } from '@coslib/word/library';
import { blockedMediumWriter } from './blocked-medium.ts';
import type { BlockWriter } from './blocks.ts';
import { cdcEncoder } from './cdc-writer.ts';
import { ibmEncoder, ibmSizes, type RecordEncoder } from './ibm-writer.ts';
import { checkLabelName, type LabelStandard, type TapeLabels } from './labels.ts';
import { checkChoice, checkFormat, type ForeignFormat, isAnsiFormat, isCdcFormat, type Medium } from './options.ts';
import { ImageWriter } from './tape-images.ts';
import { VolumeWriter } from './volume-writer.ts';

/** The format that a `ForeignWriter` writes, and its labels. */
export interface ForeignWriterOptions extends ForeignFormat {
  /**
   * Labels for a tape image: a `volume` serial of up to 6 characters, and a `dataset` name of up to 17. Default none.
   */
  readonly labels?: { readonly standard: LabelStandard; readonly volume: string; readonly dataset?: string };
}

function mediumWriter(sink: ByteSink, medium: Medium, labels: TapeLabels | undefined): BlockWriter {
  if (medium === 'simh' || medium === 'aws') return new VolumeWriter(new ImageWriter(sink, medium), labels);
  if (labels) throw badArgument('ForeignWriter', 'only a simh or aws tape image can have labels');
  return medium === 'cos' ? blockedMediumWriter(sink) : new ImageWriter(sink, 'flat');
}

/** Writes IBM or CDC records in constant memory. The dataset is complete only after `endData`. */
export class ForeignWriter {
  readonly #blocks: BlockWriter;
  readonly #encoder: RecordEncoder;
  readonly #holdsOneFile: boolean;
  #inFile = false;
  #needsMark = false;
  #closed: string | undefined;
  #ended = false;
  #blocksWritten = 0;

  /**
   * Starts an empty dataset.
   *
   * @param sink Takes the bytes, in order.
   * @param options The `medium` (default `flat`), the `recordFormat` (default `U`), its sizes, and any `labels`.
   * @throws `IO100` if the record format is unknown, or is D or S; or `IO121` if the block size does not suit it.
   * @throws `BAD_ARGUMENT` if another option is not valid, is missing, or does not suit the medium.
   */
  constructor(sink: ByteSink, options: ForeignWriterOptions = {}) {
    checkFormat('ForeignWriter', options);
    const { medium = 'flat', recordFormat = 'U', tapeFormat = 'I', descriptors = 'block', labels } = options;
    if (isAnsiFormat(recordFormat)) {
      throw new CosError('IO100', `ForeignWriter: format ${recordFormat} can be read, but not written`);
    }
    if (labels) {
      checkChoice('ForeignWriter', 'labels.standard', labels.standard ?? 'missing', 'ibm', 'ansi');
      checkLabelName('labels.volume', labels.volume, 6);
      checkLabelName('labels.dataset', labels.dataset ?? ' ', 17);
    }
    if (descriptors !== 'block' && medium !== 'flat') {
      throw badArgument('ForeignWriter', 'only a flat file can leave out the block descriptors');
    }
    this.#holdsOneFile = medium === 'flat' && !isCdcFormat(recordFormat);
    if (isCdcFormat(recordFormat)) {
      this.#blocks = mediumWriter(sink, medium, labels);
      this.#encoder = cdcEncoder(this.#counting(), recordFormat, tapeFormat);
    } else {
      const sizes = ibmSizes(recordFormat, options);
      this.#blocks = mediumWriter(sink, medium, labels && { ...labels, ...sizes });
      this.#encoder = ibmEncoder(this.#counting(), sizes, descriptors);
    }
  }

  /**
   * Adds a record to the present file.
   *
   * @param bytes The record's data, already in the other machine's characters and numbers.
   * @param bits Its length, by default all of `bytes`. In CDC formats it need not be whole bytes; CS fills it out to
   *   whole words.
   * @throws `IO102` if the length does not suit the format, or `IO104` if a CZ record would be read as ending early.
   * @throws `SL016` after `endData`, or after an end of file that ends the dataset.
   * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
   */
  writeRecord(bytes: Uint8Array, bits?: number): void {
    checkArray('writeRecord', 'bytes', bytes, Uint8Array, 0);
    checkRange('writeRecord', 'bits', bits ?? 0, 0, 8 * bytes.length);
    this.#checkOpen();
    this.#encoder.write(bytes, bits ?? 8 * bytes.length);
    this.#inFile = true;
  }

  /** The data blocks so far, less any that is still being filled. */
  get blocksWritten(): number {
    return this.#blocksWritten;
  }

  /** Ends a part-filled block, so that the next record starts one. */
  endBlock(): void {
    if (this.#inFile) this.#encoder.flush();
  }

  /**
   * Ends the present file. A flat IBM dataset holds only one, and an empty file ends an unlabelled tape.
   *
   * @throws `SL016` if the dataset has ended.
   */
  endFile(): void {
    this.#checkOpen();
    this.#inFile = false;
    this.#needsMark = this.#encoder.endFile();
    if (!this.#needsMark) this.#blocks.writeMark();
    if (this.#holdsOneFile) this.#closed = 'a flat IBM dataset holds one file; use a tape image for more';
  }

  /** Closes any open file, ends the dataset and hands the rest to the sink. */
  endData(): void {
    if (this.#ended) return;
    if (this.#inFile) this.endFile();
    this.#encoder.flush();
    if (this.#needsMark) this.#blocks.writeMark();
    this.#blocks.flush();
    this.#ended = true;
    this.#closed = 'cannot write beyond the end of data';
  }

  #counting(): BlockWriter {
    const blocks = this.#blocks;
    return {
      writeBlock: (bytes: Uint8Array): void => {
        blocks.writeBlock(bytes);
        this.#blocksWritten++;
      },
      writeMark: (): void => blocks.writeMark(),
      flush: (): void => blocks.flush(),
    };
  }

  #checkOpen(): void {
    if (this.#closed) throw new CosError('SL016', `ForeignWriter: ${this.#closed}`);
  }
}
