// An input of any kind, opened for reading record by record.
import type { Damage, ForeignReader, ForeignReaderOptions, RecordFormat, TapeLabels } from '@coslib/iolib/foreign';
import { BlockedReader, type ByteSource, readFully, type Storage } from '@coslib/syslib/blocked';
import { SourceWindow } from '@coslib/syslib/buffers';
import { CosError } from '@coslib/word';
import { badArgument, describeValue } from '@coslib/word/library';
import type { Fault, FaultHandler } from '../faults.ts';
import { GzipSource } from '../input/gzip.ts';
import { KeptSource, type Source, toSource } from '../input/sources.ts';
import { flatPieces, PieceReader, type RecordReader } from '../record-reader.ts';
import { salvagedCosPieces } from '../salvage/cos.ts';
import { foreignPieces, RecordBlocks } from './foreign.ts';
import { CONTAINER_FORMATS, type ContainerFormat, type Identity } from './formats.ts';
import { FORTRAN_MARKERS, type FortranFormat, fortranPieces } from './fortran.ts';
import { salvagedFortranPieces } from './fortran-salvage.ts';
import { identify } from './identify.ts';

/** How to read an input. */
export interface ArchiveOptions {
  /** Default what the file is found to be. */
  readonly format?: ContainerFormat;
  /** IBM, ANSI or CDC records inside the file's blocks or records. Default what tape labels say, or FB with a `recordSize`. */
  readonly recordFormat?: RecordFormat;
  /** The bytes in each of those records. */
  readonly recordSize?: number;
  /** For CDC records. Default `I`. */
  readonly tapeFormat?: 'I' | 'SI';
  /** Each byte holds one 6-bit frame of a 7-track tape; a record is then its frames packed end to end. */
  readonly sevenTrack?: boolean;
  /** The further images of a set of labelled volumes, in order. A file that spans them is read as one. */
  readonly nextVolumes?: readonly (Source | Uint8Array)[];
  /** Goes on after damage, which is then reported to `onFault` and not thrown. */
  readonly salvage?: boolean;
  /** Also told of what loses nothing: records flagged as bad, doubtful labels, and volumes that were not given. */
  readonly onFault?: FaultHandler;
  /** Keeps a copy of a pipe or of gzip data, so that the archive can be read more than once. Salvage always does. */
  readonly seekable?: boolean;
  /** Makes the storage for that copy. Default memory. */
  readonly scratch?: () => Storage;
}

/** An opened input. */
export interface Archive extends Identity {
  /** What was wrapped around the input, if anything. */
  readonly compression: 'gzip' | undefined;
  /** Nothing was found or said about its records, so `records` treats it as COS blocked, and says why it is not. */
  readonly isUnknown: boolean;
  /** It was opened with `salvage`. */
  readonly isSalvaging?: boolean;
  /** The bytes inside any compression. */
  readonly source: ByteSource;
  /** The format that was given for the records inside it. */
  readonly recordFormat?: RecordFormat;
  /** Of the tape file being read. */
  readonly labels: TapeLabels | undefined;
  /**
   * Starts reading from the beginning.
   *
   * @returns A reader that stands before the first record.
   */
  records(): RecordReader;
  /**
   * Views the same input without its record framing.
   *
   * @returns An archive whose one record is all the bytes.
   */
  asFlat(): Archive;
  /**
   * Tells `onFault` of a fault.
   *
   * @param fault What is wrong, and where.
   */
  report(fault: Fault): void;
  /** Checks what can only be checked at the end of the input. */
  finish(): void;
}

function foreignOptions(format: ContainerFormat, options: ArchiveOptions): ForeignReaderOptions | undefined {
  const { recordSize, tapeFormat, sevenTrack, recordFormat = recordSize === undefined ? undefined : 'FB' } = options;
  const inner = { recordFormat, recordSize, tapeFormat, sevenTrack };
  if (format === 'simh' || format === 'aws') return { ...inner, medium: format, wholeTape: true };
  if (!format.startsWith('ibm')) return recordFormat || sevenTrack ? inner : undefined;
  const descriptors = format === 'ibm-rdw' ? 'record' : format === 'ibm-rdw-exclusive' ? 'record-exclusive' : 'block';
  // The first spanned record may lie beyond what was looked at, and VBS reads the other two forms as well.
  return { ...inner, recordFormat: recordFormat ?? 'VBS', descriptors };
}

function plainRecords(source: ByteSource, format: ContainerFormat, onDamage: FaultHandler | undefined): RecordReader {
  if (format === 'cos' && !onDamage) return new BlockedReader(source);
  const window = new SourceWindow(source);
  if (format === 'cos' && onDamage) return new PieceReader(salvagedCosPieces(window, onDamage));
  if (format === 'flat') return new PieceReader(flatPieces(window));
  const markers = FORTRAN_MARKERS[format as FortranFormat];
  return new PieceReader(onDamage ? salvagedFortranPieces(window, markers, onDamage) : fortranPieces(window, markers));
}

function foreignReader(
  Reader: typeof ForeignReader,
  source: ByteSource,
  format: ContainerFormat,
  options: ForeignReaderOptions,
  onFault: FaultHandler | undefined,
): ForeignReader {
  const onDamage = onFault && (({ start, end, ...fault }: Damage): void => onFault({ ...fault, lost: { start, end } }));
  if (format !== 'cos' && !format.startsWith('fortran')) return new Reader(source, { ...options, onDamage });
  const faults: Fault[] = [];
  const records = plainRecords(source, format, onFault && ((fault): unknown => faults.push(fault)));
  return new Reader({ blocks: new RecordBlocks(records, faults) }, { ...options, onDamage });
}

function isGzip(source: ByteSource): boolean {
  const magic = new Uint8Array(3);
  readFully(source, magic, 0);
  return magic[0] === 0x1f && magic[1] === 0x8b && magic[2] === 8;
}

/** One input, with any gzip taken off and its container told. */
interface Opened {
  readonly source: ByteSource;
  readonly identity: Identity;
  readonly gzip: GzipSource | undefined;
}

async function openInput(input: Source | Uint8Array, options: ArchiveOptions): Promise<Opened> {
  const { format: given, salvage, seekable, onFault, scratch } = options;
  const onDamage = salvage ? (fault: Fault): void => onFault?.(fault) : undefined;
  const raw = toSource('openArchive', input);
  const peeked = raw.size === undefined ? new KeptSource(raw) : undefined;
  const gzip = isGzip(peeked ?? raw) ? new GzipSource(await import('pako'), peeked ?? raw, onDamage) : undefined;
  peeked?.release();

  const stream = gzip ?? peeked;
  const kept = stream && new KeptSource(stream, salvage || seekable ? scratch?.() : undefined);
  const source = kept ?? raw;
  const identity = given ? { format: given, reason: 'as given' } : await identify(source, kept ? undefined : raw.size);
  if (!salvage && !seekable) kept?.release();
  return { source, identity, gzip };
}

/** What the tape reader needs to know of a set of images. */
async function volumeOptions(volumes: readonly Opened[]): Promise<ForeignReaderOptions> {
  const images = volumes.map(({ source: input, identity: { format: medium } }, i) => {
    if (medium === 'simh' || medium === 'aws') return { input, medium };
    throw new CosError('BAD_ARGUMENT', `only labelled tape images are read as a set, and volume ${i + 1} is none`);
  });
  const hasAws = images.some(({ medium }) => medium === 'aws');
  const decompress = hasAws ? (await import('../input/het.ts')).hetDecompressors() : undefined;
  return { nextVolumes: images.slice(1), decompress };
}

/**
 * Opens a file of old data for reading, and finds out what it is from its first 256 KiB. Everything done with the
 * result is synchronous.
 *
 * @param input Bytes, or a source. One without a `size`, or in gzip, can be read only once unless `seekable` is set.
 * @param options What is known of its `format` and records, and whether to `salvage` what damage has left.
 * @returns The archive, with its `format` and the `reason` for thinking so. No record has been read yet: damage shows
 *   only when one is.
 * @throws `BAD_ARGUMENT` if the input is neither, `format` is unknown, or a further volume is not a tape image.
 * @throws `BAD_GZIP` if gzip data is damaged in the part looked at, unless `salvage` is set.
 */
export async function openArchive(input: Source | Uint8Array, options: ArchiveOptions = {}): Promise<Archive> {
  const { format: given, salvage = false, seekable = false, onFault, nextVolumes = [] } = options;
  if (given !== undefined && !CONTAINER_FORMATS.includes(given)) {
    throw badArgument(
      'openArchive',
      `format must be one of ${CONTAINER_FORMATS.join(', ')}; not ${describeValue(given)}`,
    );
  }
  const report = (fault: Fault): void => onFault?.(fault);
  const onDamage = salvage ? report : undefined;
  const volumes: Opened[] = [];
  for (const volume of [input, ...nextVolumes]) volumes.push(await openInput(volume, options));
  const [{ source, identity, gzip }] = volumes;
  const inner = foreignOptions(identity.format, options);
  const set = inner?.medium || volumes.length > 1 ? await volumeOptions(volumes) : undefined;
  const foreign = inner && { ...inner, ...set, onWarning: report };
  const Reader = foreign && (await import('@coslib/iolib/foreign')).ForeignReader;
  const isUnknown = identity.format === 'flat' && !given && !foreign;

  let tape: ForeignReader | undefined;
  const archive: Archive = {
    ...identity,
    compression: gzip && 'gzip',
    isUnknown,
    isSalvaging: salvage,
    source,
    recordFormat: options.recordFormat,
    get labels(): TapeLabels | undefined {
      return tape?.labels;
    },
    records(): RecordReader {
      if (!foreign || !Reader) return plainRecords(source, isUnknown ? 'cos' : identity.format, onDamage);
      tape = foreignReader(Reader, source, identity.format, foreign, onDamage);
      return new PieceReader(foreignPieces(tape, foreign.medium !== undefined));
    },
    asFlat: (): Archive => ({
      ...archive,
      format: 'flat',
      isUnknown: false,
      records: () => plainRecords(source, 'flat', undefined),
    }),
    report,
    finish(): void {
      for (const volume of volumes) {
        if (volume.gzip && (salvage || seekable)) volume.source.read(new Uint8Array(1), Number.MAX_SAFE_INTEGER);
        else volume.gzip?.verify();
      }
    },
  };
  return archive;
}
