// Blocked datasets made from files, and split into files.
import { existsSync, mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { BlockedWriter, type ByteSink } from '@coslib/syslib/blocked';
import { CosError } from '@coslib/word';
import type { ContainerFormat } from '../containers/formats.ts';
import { blockBytes, blockLines, blockRecords, splitFiles } from '../extract/block.ts';
import type { FaultHandler } from '../faults.ts';
import { type ReadOptions, readArchive } from './extraction.ts';
import { withSource } from './input.ts';
import { writeOutput } from './output.ts';
import { writeFiles } from './staged-files.ts';

/** How `blockFiles` cuts its inputs into records. */
export interface BlockOptions {
  /** Makes a record of each line. With neither this nor `recordSize`, the input's own records are kept. */
  readonly text?: boolean;
  /** Stores runs of blanks in text as COS did, in two bytes each. */
  readonly compressBlanks?: boolean;
  /** Makes a record of each so many bytes. */
  readonly recordSize?: number;
  /** The inputs' container, when their own records are kept. Default what each is found to be. */
  readonly format?: ContainerFormat;
  /** Told of each input as it is begun. */
  readonly onInput?: (path: string) => void;
  readonly onFault?: FaultHandler;
}

/** How `splitFile` reads its input, and what it may write. */
export interface SplitOptions extends ReadOptions {
  /** The most files to write. Default all. */
  readonly max?: number;
  /** Without it, an output that exists is an error. */
  readonly force?: boolean;
  readonly onFault?: FaultHandler;
}

/**
 * Makes one COS blocked dataset of some files, each of which starts a new file in it. The output appears whole or not
 * at all.
 *
 * @param inputs Their paths, or `-` for standard input.
 * @param output The dataset's path, or `-` for standard output.
 * @param options `text` for a record of each line, or `recordSize` for one of so many bytes. With neither, each input's
 *   own records are kept.
 * @returns A promise that resolves once the output is in place.
 * @throws `NOT_TEXT` if `text` is set and a line holds a zero byte or an ESC.
 * @throws `NOT_BLOCKED` if the input has no records.
 * @throws `SL004`, `SL006`, `SL074`, `BAD_RECORD_LENGTH` or `BAD_GZIP` for damage, unless it is being salvaged.
 * @throws `BAD_TAPE`, `BLOCK_COUNT`, `WRONG_VOLUME`, `IO100` to `IO104`, or `IO121` for a tape or foreign records that
 *   cannot be read.
 * @throws `NOT_A_FILE` if an input or an output is a folder.
 * @throws `BAD_ARGUMENT` if the output is an input or a terminal.
 */
export function blockFiles(inputs: readonly string[], output: string, options: BlockOptions = {}): Promise<void> {
  const { text, compressBlanks, recordSize, format, onInput, onFault } = options;
  return writeOutput(output, { inputs }, async (sink): Promise<void> => {
    const writer = new BlockedWriter(sink, compressBlanks ? {} : { blankInitiator: false });
    for (const input of inputs) {
      onInput?.(input);
      if (text || recordSize !== undefined) {
        await withSource(input, (source) =>
          recordSize === undefined ? blockLines(source, writer) : blockBytes(source, writer, recordSize),
        );
        writer.endFile();
      } else await readArchive(input, { format, onFault }, (archive) => blockRecords(archive, writer));
    }
    writer.endData();
  });
}

/**
 * Writes each file of an archive as a blocked dataset of its own: all of them, or none.
 *
 * @param input A path, or `-` for standard input.
 * @param prefix The start of each output's path, to which f001, f002 and so on are added. Missing folders are made.
 * @param options How to read the input; `max`, the most files to write; and `force`, to replace outputs that exist.
 * @returns The paths written, in order.
 * @throws `OUTPUT_EXISTS` if an output exists and `force` is not set.
 * @throws `NOTHING_SALVAGED` if salvage found no whole record.
 * @throws `NOT_BLOCKED` if the input has no records.
 * @throws `SL004`, `SL006`, `SL074`, `BAD_RECORD_LENGTH` or `BAD_GZIP` for damage, unless it is being salvaged.
 * @throws `BAD_TAPE`, `BLOCK_COUNT`, `WRONG_VOLUME`, `IO100` to `IO104`, or `IO121` for a tape or foreign records that
 *   cannot be read.
 * @throws `NOT_A_FILE` if an input or an output is a folder.
 */
export function splitFile(input: string, prefix: string, options: SplitOptions = {}): Promise<string[]> {
  const paths: string[] = [];
  return readArchive(input, options, (archive, faults) =>
    writeFiles({ inputs: [input, ...(options.nextVolumes ?? [])] }, (create): string[] => {
      const sinkFor = (file: number): ByteSink => {
        const path = `${prefix}f${String(file).padStart(3, '0')}`;
        if (!options.force && existsSync(path)) throw new CosError('OUTPUT_EXISTS', `${path} exists already`);
        mkdirSync(dirname(path), { recursive: true });
        paths.push(path);
        return create(path);
      };
      faults.requireRecords(splitFiles(archive, sinkFor, options.max));
      return paths;
    }),
  );
}
