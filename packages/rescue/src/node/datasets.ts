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

export interface BlockOptions {
  /** A record for each line, or for each `recordSize` bytes; with neither, the input's own records. */
  readonly text?: boolean;
  readonly compressBlanks?: boolean;
  readonly recordSize?: number;
  readonly format?: ContainerFormat;
  /** Told of each input as it is begun. */
  readonly onInput?: (path: string) => void;
  readonly onFault?: FaultHandler;
}

export interface SplitOptions extends ReadOptions {
  /** Default every file. */
  readonly max?: number;
  /** Without it, an output that exists is an error. */
  readonly force?: boolean;
  readonly onFault?: FaultHandler;
}

/** Makes one dataset of the inputs. Any path may be `-`. */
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

/** Writes `prefix` + f001, f002 and so on, all of them or none, and returns their paths. */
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
