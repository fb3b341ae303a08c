// The report of the RDA's cosfile, to the character, since scripts read it.
import { CosError } from '@coslib/word';
import type { Archive } from '../containers/archive.ts';
import { visitRecords } from '../extract/selection.ts';
import type { RecordReader } from '../record-reader.ts';

class Lengths {
  records = 0;
  bytes = 0;
  least = 0;
  most = 0;

  add(length: number): void {
    this.least = this.records++ === 0 ? length : Math.min(this.least, length);
    this.most = Math.max(this.most, length);
    this.bytes += length;
  }
}

function typeLine(bytes: number, binary: number): string {
  const share = Math.floor((100 * binary) / bytes);
  const mixed = `Binary or mixed -- Binary= ${share}% ASCII= ${100 - share}%`;
  return bytes === 0 ? '' : `       Type=${binary === 0 ? 'ASCII' : binary === bytes ? 'Binary' : mixed}\n`;
}

function countBinary({ bytes, start, end }: RecordReader): number {
  let count = 0;
  for (let i = start; i < end; i++) count += ((bytes[i] - 0x20) | (0x7e - bytes[i])) >>> 31;
  return count;
}

/**
 * Prints the report that the cosfile of NCAR's Research Data Archive gives after its "Processing dataset" line.
 *
 * @param archive The input, from `openArchive`.
 * @param verbose Whether to list each record whose length differs from the one before.
 * @param print Is given the text in pieces, with their line ends.
 * @throws `NOT_BLOCKED`, `SL004`, `SL006` or `SL074` for damage, with the message that cosfile gives.
 */
export function reportAsCosfile(archive: Archive, verbose: boolean, print: (text: string) => void): void {
  const all = new Lengths();
  let file = new Lengths();
  let [length, binary, lastLength, lastShown] = [0, 0, -1, 0];
  const showRecord = (): void => {
    print(
      `${lastShown === 0 ? '\n     Rec#    Bytes\n' : ''}  ${String(file.records).padStart(7)} ${String(lastLength).padStart(7)}\n`,
    );
    lastShown = file.records;
  };
  try {
    visitRecords(
      archive,
      {},
      {
        piece(reader: RecordReader, isLast: boolean): void {
          length += reader.end - reader.start;
          binary += countBinary(reader);
          if (!isLast) return;
          const isChange = length !== lastLength;
          file.add(length);
          all.add(length);
          [lastLength, length] = [length, 0];
          if (verbose && isChange) showRecord();
        },
        endFile(reader: RecordReader): void {
          const { records, least, most, bytes } = file;
          if (verbose && lastShown < records) showRecord();
          const sizes = `Min=${least} Max=${most} Avg=${Math.round(bytes / records) || 0} Bytes=${bytes}`;
          print(`  EOF ${reader.file}: Recs=${records} ${sizes}\n${typeLine(bytes, binary)}\n`);
          [file, binary, lastLength, lastShown] = [new Lengths(), 0, -1, 0];
        },
      },
    );
  } catch (error) {
    if (!(error instanceof CosError)) throw error;
    const message = `Read error on record ${file.records + 1} - may not be COS-blocked`;
    throw new CosError(error.code, message, { offset: error.offset, cause: error });
  }
  print(`  EOD. Min=${all.least} Max=${all.most} Records=${all.records} Bytes=${all.bytes}\n`);
}
