// A COS blocked dataset that holds a tape block in each record, as a tape copied to disk does.
import { BlockedReader, BlockedWriter, type ByteSink, type ByteSource } from '@coslib/syslib/blocked';
import { ByteBuilder } from '@coslib/syslib/buffers';
import { type Block, type BlockReader, type BlockWriter, dataFault, type EndMark } from './blocks.ts';
import { LONGEST_BLOCK } from './framed-reader.ts';

export class BlockedMediumReader implements BlockReader {
  offset = 0;

  readonly #reader: BlockedReader;
  readonly #block = new ByteBuilder();
  #failed = false;

  constructor(input: ByteSource | Uint8Array) {
    this.#reader = new BlockedReader(input);
  }

  seek(offset: number): void {
    this.#reader.seek(offset);
    this.offset = offset;
    this.#failed = false;
  }

  read(): Block | EndMark {
    const { offset } = this;
    if (this.#failed) return { kind: 'eod', offset };
    const reader = this.#reader;
    this.#block.length = 0;
    this.#failed = true;
    while (reader.next() === 'more') {
      this.#block.append(reader.bytes, reader.start, reader.end);
      if (this.#block.length > LONGEST_BLOCK) throw dataFault('IO121', 'the record is too long to be a block', offset);
    }
    this.#failed = false;
    if (reader.mark !== 'eod') this.offset = reader.markOffset;
    if (reader.mark === 'eof' || reader.mark === 'eod') return { kind: reader.mark, offset };
    this.#block.append(reader.bytes, reader.start, reader.end);
    return { kind: 'block', bytes: this.#block.view(), offset, dataOffset: offset + 8, badData: reader.badData };
  }
}

export function blockedMediumWriter(sink: ByteSink): BlockWriter {
  const writer = new BlockedWriter(sink);
  return {
    writeBlock: (bytes: Uint8Array): void => writer.writeRecord(bytes),
    writeMark: (): void => writer.endFile(),
    flush: (): void => writer.endData(),
  };
}
