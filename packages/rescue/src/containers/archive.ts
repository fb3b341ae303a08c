// An input of any kind, opened for reading record by record.
import type { Damage, ForeignReader, ForeignReaderOptions, RecordFormat, TapeLabels } from '@coslib/iolib/foreign';
import { BlockedReader, type ByteSource, readFully, type Storage } from '@coslib/syslib/blocked';
import { SourceWindow } from '@coslib/syslib/buffers';
import { badArgument, describeValue } from '@coslib/word/library';
import type { Fault, FaultHandler } from '../faults.ts';
import { GzipSource } from '../input/gzip.ts';
import { KeptSource, type Source, toSource } from '../input/sources.ts';
import { flatPieces, PieceReader, type RecordReader } from '../record-reader.ts';
import { salvagedCosPieces } from '../salvage/cos.ts';
import { foreignPieces, RecordBlocks } from './foreign.ts';
import { fortranPieces, salvagedFortranPieces } from './fortran.ts';
import { CONTAINER_FORMATS, type ContainerFormat, type Identity, identify } from './identify.ts';

export interface ArchiveOptions {
  /** Default what the file is found to be. */
  readonly format?: ContainerFormat;
  /** IBM or CDC records inside the file's blocks or records. Default what tape labels say, or FB with a `recordSize`. */
  readonly recordFormat?: RecordFormat;
  readonly recordSize?: number;
  /** For CDC records. Default `I`. */
  readonly tapeFormat?: 'I' | 'SI';
  /** Goes on after damage, which is then reported to `onFault` and not thrown. */
  readonly salvage?: boolean;
  /** Also told of records that are flagged as bad. */
  readonly onFault?: FaultHandler;
  /** Keeps a copy of a pipe or of gzip data, so that the archive can be read more than once. Salvage always does. */
  readonly seekable?: boolean;
  /** Makes the storage for that copy. Default memory. */
  readonly scratch?: () => Storage;
}

export interface Archive extends Identity {
  readonly compression: 'gzip' | undefined;
  /** Nothing was found or said about its records, so `records` treats it as COS blocked, and says why it is not. */
  readonly isUnknown: boolean;
  /** The bytes inside any compression. */
  readonly source: ByteSource;
  /** Of the tape file being read. */
  readonly labels: TapeLabels | undefined;
  /** Starts reading from the beginning. */
  records(): RecordReader;
  /** The same input as one record. */
  asFlat(): Archive;
  /** Tells `onFault`. */
  report(fault: Fault): void;
  /** Checks what can only be checked at the end of the input. */
  finish(): void;
}

function foreignOptions(format: ContainerFormat, options: ArchiveOptions): ForeignReaderOptions | undefined {
  const { recordSize, tapeFormat, recordFormat = recordSize === undefined ? undefined : 'FB' } = options;
  const inner = { recordFormat, recordSize, tapeFormat };
  if (format === 'simh' || format === 'aws') return { ...inner, medium: format, wholeTape: true };
  if (!format.startsWith('ibm')) return recordFormat && inner;
  const descriptors = format === 'ibm-rdw' ? 'record' : format === 'ibm-rdw-exclusive' ? 'record-exclusive' : 'block';
  // The first spanned record may lie beyond what was looked at, and VBS reads the other two forms as well.
  return { ...inner, recordFormat: recordFormat ?? 'VBS', descriptors };
}

function plainRecords(source: ByteSource, format: ContainerFormat, onDamage: FaultHandler | undefined): RecordReader {
  if (format === 'cos' && !onDamage) return new BlockedReader(source);
  const window = new SourceWindow(source);
  if (format === 'cos' && onDamage) return new PieceReader(salvagedCosPieces(window, onDamage));
  if (format === 'flat') return new PieceReader(flatPieces(window));
  const littleEndian = format === 'fortran-le';
  return new PieceReader(
    onDamage ? salvagedFortranPieces(window, littleEndian, onDamage) : fortranPieces(window, littleEndian),
  );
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

/** Finds out what a file is. Everything done with the result is synchronous. */
export async function openArchive(input: Source | Uint8Array, options: ArchiveOptions = {}): Promise<Archive> {
  const { format: given, salvage = false, seekable = false, onFault, scratch } = options;
  if (given !== undefined && !CONTAINER_FORMATS.includes(given)) {
    throw badArgument(
      'openArchive',
      `format must be one of ${CONTAINER_FORMATS.join(', ')}; not ${describeValue(given)}`,
    );
  }
  const report = (fault: Fault): void => onFault?.(fault);
  const onDamage = salvage ? report : undefined;
  const raw = toSource('openArchive', input);
  const peeked = raw.size === undefined ? new KeptSource(raw) : undefined;
  const gzip = isGzip(peeked ?? raw) ? new GzipSource(await import('pako'), peeked ?? raw, onDamage) : undefined;
  peeked?.release();

  const stream = gzip ?? peeked;
  const kept = stream && new KeptSource(stream, salvage || seekable ? scratch?.() : undefined);
  const source = kept ?? raw;
  const identity = given ? { format: given, reason: 'as given' } : await identify(source, kept ? undefined : raw.size);
  const foreign = foreignOptions(identity.format, options);
  const Reader = foreign && (await import('@coslib/iolib/foreign')).ForeignReader;
  const isUnknown = identity.format === 'flat' && !given && !foreign;
  if (!salvage && !seekable) kept?.release();

  let tape: ForeignReader | undefined;
  const archive: Archive = {
    ...identity,
    compression: gzip && 'gzip',
    isUnknown,
    source,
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
      if (gzip && (salvage || seekable)) source.read(new Uint8Array(1), Number.MAX_SAFE_INTEGER);
      else gzip?.verify();
    },
  };
  return archive;
}
