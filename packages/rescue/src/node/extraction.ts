// One extraction from a file to a file, described as plain data so that another process can do it.
import type { ByteSink, Storage } from '@coslib/syslib/blocked';
import { temporaryFile } from '@coslib/syslib/node';
import { CosError, type Tally } from '@coslib/word';
import type { Archive } from '../containers/archive.ts';
import { convert } from '../convert/convert.ts';
import type { ConvertOptions } from '../convert/options.ts';
import type { Selection } from '../extract/selection.ts';
import { type TextOptions, writeText } from '../extract/text.ts';
import { type Extracted, unblock } from '../extract/unblock.ts';
import type { Fault, FaultHandler } from '../faults.ts';
import { guessStart, type Listing, listArchive } from '../inspect/list.ts';
import { FORMATS } from '../tables/formats.ts';
import { type FileOptions, type ProgressHandler, withArchive } from './input.ts';
import { writeOutput } from './output.ts';
import type { StagingOptions } from './staged-files.ts';

/** The options of `openArchive` that are plain data, with further volumes as paths. */
export type ReadOptions = Pick<
  FileOptions,
  'format' | 'recordFormat' | 'recordSize' | 'tapeFormat' | 'sevenTrack' | 'nextVolumes' | 'salvage'
>;

/** What to get out of a file: its records' bytes, their text, or their values. It is plain data. */
export type Extraction = { readonly read?: ReadOptions } & (
  | { readonly action: 'unblock'; readonly options?: Selection }
  | { readonly action: 'text'; readonly options?: TextOptions }
  | { readonly action: 'convert'; readonly options: ConvertOptions }
);

/** How much an extraction read and wrote. */
export interface ExtractionResult extends Extracted, Partial<Tally> {
  /** How many faults reading went on from. */
  readonly faultCount: number;
  /** What the user should know of a conversion, if anything. */
  readonly warnings?: readonly string[];
}

/** How an extraction's output is guarded, and who hears of its progress. */
export interface ExtractionOptions extends StagingOptions {
  readonly onFault?: FaultHandler;
  /** Is called after each read of the input. */
  readonly onProgress?: ProgressHandler;
}

/** How `listFile` reads its file. */
export interface ListOptions extends ReadOptions {
  readonly onFault?: FaultHandler;
}

/** Says what a file without records looks like, in the error for reading it as blocked. */
function explainUnknown(error: unknown, archive: Archive): unknown {
  if (!(error instanceof CosError) || !archive.isUnknown || error.offset === undefined) return error;
  const { kind, description } = guessStart(archive);
  if (error.code === 'BAD_GZIP' || kind === 'empty') return error;
  const likeness = kind === 'unknown' ? '' : `; it looks like ${description}`;
  return new CosError('NOT_BLOCKED', `unknown format: no record framing starts at byte 0${likeness}`, { offset: 0 });
}

/** Counts an archive's faults on their way to a handler. */
class FaultCounter {
  count = 0;
  #firstOffset: number | undefined;
  readonly #handler: FaultHandler | undefined;

  constructor(handler: FaultHandler | undefined) {
    this.#handler = handler;
  }

  add(fault: Fault): void {
    this.#firstOffset ??= fault.offset;
    this.count++;
    this.#handler?.(fault);
  }

  /** Damage with no record to show for it is a failure, not a salvage. */
  requireRecords(records: number): void {
    if (this.count === 0 || records > 0) return;
    throw new CosError('NOTHING_SALVAGED', 'no whole record was found', { offset: this.#firstOffset });
  }
}

/** Like `withArchive`, with the faults counted and an unknown file explained. */
export function readArchive<T>(
  path: string,
  { onFault, ...read }: ListOptions & Pick<ExtractionOptions, 'onProgress'>,
  use: (archive: Archive, faults: Pick<FaultCounter, 'count' | 'requireRecords'>) => T | Promise<T>,
): Promise<T> {
  const faults = new FaultCounter(onFault);
  return withArchive(path, { ...read, onFault: (fault): void => faults.add(fault) }, async (archive) => {
    try {
      return await use(archive, faults);
    } catch (error) {
      throw read.salvage ? error : explainUnknown(error, archive);
    }
  });
}

async function convertWithScratch(archive: Archive, sink: ByteSink, options: ConvertOptions): Promise<Extracted> {
  let file: ReturnType<typeof temporaryFile> | undefined;
  const scratch = (): Storage => {
    file = temporaryFile();
    return file;
  };
  try {
    return await convert(archive, sink, { scratch, ...options });
  } finally {
    file?.close();
  }
}

function extract(extraction: Extraction, archive: Archive, sink: ByteSink): Extracted | Promise<Extracted> {
  if (extraction.action === 'convert') return convertWithScratch(archive, sink, extraction.options);
  return extraction.action === 'text'
    ? writeText(archive, sink, extraction.options)
    : unblock(archive, sink, extraction.options);
}

/** Does an extraction on an archive that `readArchive` has opened. */
export async function extractCounting(
  extraction: Extraction,
  archive: Archive,
  sink: ByteSink,
  faults: Pick<FaultCounter, 'count' | 'requireRecords'>,
): Promise<ExtractionResult> {
  const result = await extract(extraction, archive, sink);
  faults.requireRecords(result.records);
  return { ...result, faultCount: faults.count };
}

/** The file name ending that suits an extraction's output. */
export function extensionOf(extraction: Extraction): string {
  if (extraction.action === 'convert') return FORMATS[extraction.options.to]?.ending ?? extraction.options.to;
  return extraction.action === 'text' ? 'txt' : 'bin';
}

/**
 * Does one extraction from file to file. The output appears whole or not at all.
 *
 * @param extraction The `action` (`unblock`, `text` or `convert`), its `options`, and in `read` how to read the input.
 * @param input A path, or `-` for standard input.
 * @param output A path, or `-` for standard output.
 * @param options `onFault` and `onProgress` handlers; further `inputs` that the output must not replace; and `durable`,
 *   to wait until it is on the disk.
 * @returns The `records` read, the `bytes` written and the `faultCount`. A conversion adds counts of the `overflows`,
 *   `underflows` and `invalid` values, and any `warnings`.
 * @throws `NOT_BLOCKED` if the input has no records.
 * @throws `SL004`, `SL006`, `SL074`, `BAD_RECORD_LENGTH` or `BAD_GZIP` for damage, unless it is being salvaged.
 * @throws `BAD_TAPE`, `BLOCK_COUNT`, `WRONG_VOLUME`, `IO100` to `IO104`, or `IO121` for a tape or foreign records that
 *   cannot be read.
 * @throws `NOTHING_SALVAGED` if there was damage and no whole record was found.
 * @throws `NO_SUCH_FILE` or `NO_SUCH_RECORD` if the input ends before the selection.
 * @throws `BAD_LAYOUT`, `PART_ITEM`, `BAD_COUNT` or `RECORD_TOO_LONG` if a conversion's layout is wrong or does not
 *   fit.
 * @throws `BAD_PACKED_DECIMAL`, `BAD_NUMBER`, `BAD_HISTORY` or `OUT_OF_RANGE` for a value that cannot be converted.
 * @throws `NOT_A_FILE` if the input or the output is a folder.
 * @throws `BAD_ARGUMENT` if an option is wrong, the output is an input, or binary data would go to a terminal.
 */
export function runExtraction(
  extraction: Extraction,
  input: string,
  output: string,
  options: ExtractionOptions = {},
): Promise<ExtractionResult> {
  const { onFault, onProgress, durable, inputs = [] } = options;
  const extension = extensionOf(extraction);
  const outputOptions = {
    inputs: [input, ...(extraction.read?.nextVolumes ?? []), ...inputs],
    durable,
    isText: /^(txt|csv|jsonl)$/.test(extension),
    seekable: /^(npy|nc)$/.test(extension),
  };
  return readArchive(input, { ...extraction.read, onFault, onProgress }, (archive, faults) =>
    writeOutput(output, outputOptions, (sink) => extractCounting(extraction, archive, sink, faults)),
  );
}

/**
 * Reads a whole file, and gives the size, labels and probable contents of each file inside it.
 *
 * @param path The file, or `-` for standard input.
 * @param options What is known of its `format` and records, whether to `salvage`, and `onFault`.
 * @returns The container's `format`, `compression` and `description`, the `reason` for thinking so, and its `files` in
 *   order.
 * @throws `NOT_BLOCKED` if the input has no records.
 * @throws `SL004`, `SL006`, `SL074`, `BAD_RECORD_LENGTH` or `BAD_GZIP` for damage, unless it is being salvaged.
 * @throws `BAD_TAPE`, `BLOCK_COUNT`, `WRONG_VOLUME`, `IO100` to `IO104`, or `IO121` for a tape or foreign records that
 *   cannot be read.
 * @throws `NOT_A_FILE` if the path is a folder.
 * @throws `NOTHING_SALVAGED` if there was damage and no whole record was found.
 */
export function listFile(path: string, options: ListOptions = {}): Promise<Listing> {
  return readArchive(path, options, (archive, faults) => {
    const listing = listArchive(archive);
    faults.requireRecords(listing.files.reduce((sum, { records }) => sum + records, 0));
    return listing;
  });
}
