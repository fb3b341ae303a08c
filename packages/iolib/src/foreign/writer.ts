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

export interface ForeignWriterOptions extends ForeignFormat {
  /** Labels for a tape image. Default none. */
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

  /** `bits` is the record's length, which for CDC formats need not be whole bytes. CS fills it out to whole words. */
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
