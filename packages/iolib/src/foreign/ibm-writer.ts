import { ByteBuilder } from '@coslib/syslib/buffers';
import { CosError } from '@coslib/word';
import { badArgument } from '@coslib/word/library';
import type { BlockWriter } from './blocks.ts';
import { DESCRIPTOR, FIRST, LAST, MIDDLE, WHOLE } from './ibm-reader.ts';
import { type ForeignFormat, type IbmRecordFormat, LARGEST_IBM_BLOCK, missingRecordSize } from './options.ts';

export interface RecordEncoder {
  write(bytes: Uint8Array, bits: number): void;
  /** Ends a file, and returns whether that took a mark inside the data, which stands for the medium's. */
  endFile(): boolean;
  /** Writes out the last block. */
  flush(): void;
}

export interface IbmSizes {
  readonly recordFormat: IbmRecordFormat;
  readonly blockSize: number;
  readonly recordSize: number | undefined;
}

/** Fills in the sizes that were left out, and checks that they go together. */
export function ibmSizes(recordFormat: IbmRecordFormat, format: ForeignFormat): IbmSizes {
  let { blockSize, recordSize } = format;
  if (recordFormat[0] === 'F') {
    if (recordSize === undefined) throw missingRecordSize('ForeignWriter', recordFormat);
    blockSize ??=
      recordFormat === 'F' ? recordSize : Math.max(1, Math.floor(LARGEST_IBM_BLOCK / recordSize)) * recordSize;
  }
  blockSize ??= LARGEST_IBM_BLOCK;
  if (recordFormat === 'V' || recordFormat === 'VB') recordSize ??= blockSize - DESCRIPTOR;
  const overhead = recordFormat[0] === 'V' ? DESCRIPTOR : 0;
  const least =
    recordFormat === 'U' ? 1 : Math.max(2 * overhead + 1, recordFormat === 'VBS' ? 0 : (recordSize ?? 0) + overhead);
  if (blockSize < least || blockSize > LARGEST_IBM_BLOCK) {
    const range = `from ${least} to ${LARGEST_IBM_BLOCK}`;
    throw new CosError('IO121', `ForeignWriter: this format needs a block size ${range}, not ${blockSize}`);
  }
  return { recordFormat, blockSize, recordSize };
}

export function ibmEncoder(blocks: BlockWriter, sizes: IbmSizes, descriptors = 'block'): RecordEncoder {
  const { recordFormat, blockSize, recordSize } = sizes;
  const isVariable = recordFormat[0] === 'V';
  const start = isVariable ? DESCRIPTOR : 0;
  const block = new ByteBuilder();
  block.reserve(blockSize);
  block.length = start;

  function describe(at: number, length: number, code: number): void {
    block.bytes.set([length >> 8, length, code, 0], at);
  }

  function flush(): void {
    if (block.length === start) return;
    if (isVariable) describe(0, block.length, 0);
    blocks.writeBlock(block.view().subarray(descriptors === 'block' ? 0 : start));
    block.length = start;
  }

  function addSegment(bytes: Uint8Array, code: number): void {
    describe(block.length, bytes.length + (descriptors === 'record-exclusive' ? 0 : DESCRIPTOR), code);
    block.length += DESCRIPTOR;
    block.append(bytes);
  }

  function writeSpanned(bytes: Uint8Array): void {
    for (let done = 0, isLast = false; !isLast; ) {
      if (block.length + DESCRIPTOR + Math.min(1, bytes.length) > blockSize) flush();
      const end = Math.min(bytes.length, done + blockSize - block.length - DESCRIPTOR);
      isLast = end === bytes.length;
      addSegment(bytes.subarray(done, end), done === 0 ? (isLast ? WHOLE : FIRST) : isLast ? LAST : MIDDLE);
      done = end;
    }
  }

  function write(bytes: Uint8Array, bits: number): void {
    if (bits !== 8 * bytes.length) throw badArgument('writeRecord', `an IBM record is whole bytes, not ${bits} bits`);
    const size = bytes.length + start;
    const most = recordFormat === 'U' ? blockSize : (recordSize ?? size);
    const least = recordFormat[0] === 'F' ? most : recordFormat === 'U' ? 1 : 0;
    if (size > most || size < least) {
      const allowed = least === most ? `exactly ${most}` : `${least} to ${most - start}`;
      throw new CosError(
        'IO102',
        `writeRecord: these ${recordFormat} records have ${allowed} bytes, not ${bytes.length}`,
      );
    }
    if (recordFormat !== 'VBS' && block.length + size > blockSize) flush();
    if (recordFormat === 'VBS') writeSpanned(bytes);
    else if (isVariable) addSegment(bytes, WHOLE);
    else block.append(bytes);
    if (!recordFormat.includes('B')) flush();
  }

  function endFile(): boolean {
    flush();
    return false;
  }

  return { write, endFile, flush };
}
