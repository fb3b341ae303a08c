// An input's words, each read in several ways.
import { BLOCK_BYTES, type ControlWord } from '@coslib/syslib/blocked';
import { SourceWindow } from '@coslib/syslib/buffers';
import { type CharacterCode, decodeReals, decodeText, describeFormat, formatCray, type RealFormat } from '@coslib/word';
import { badArgument, checkRange } from '@coslib/word/library';
import type { Archive } from '../containers/archive.ts';
import type { Selection } from '../extract/selection.ts';
import { plural } from '../faults.ts';
import { ControlChain, WORD_BYTES } from '../salvage/control-chain.ts';
import { listRecords, type RecordEntry } from './list.ts';

/** Which words `dumpWords` shows, and how it reads them. */
export interface DumpOptions extends Selection {
  /** Bytes to pass over, from the start of the input or of the selection. A COS dataset is shown in whole words. */
  readonly skip?: number;
  /** Words. Default to the end. */
  readonly count?: number;
  /** A format of 32 or 64 bits. Default `cray64`. */
  readonly real?: RealFormat;
  /** Default `ascii`. */
  readonly code?: Exclude<CharacterCode, 'display'>;
}

/** One word of an input, read in several ways. */
export interface DumpRow {
  /** Its first byte in the input. */
  readonly offset: number;
  /** Its 64 bits. A last part word is filled with zeros. */
  readonly word: bigint;
  /** Its bytes: 8, or fewer at the end. */
  readonly size: number;
  /** One real or two. Empty where the word is no normalised real. */
  readonly real: string;
  /** With a full stop for each unprintable character. */
  readonly text: string;
  /** What the word means, if it is a COS control word. */
  readonly control?: string;
}

function explain(word: ControlWord): string {
  const name = {
    bcw: `BCW block ${word.blockNumber}`,
    eor: 'EOR end of record',
    eof: 'EOF end of file',
    eod: 'EOD end of data',
    invalid: '',
  };
  const parts = [
    name[word.kind],
    word.unusedBits > 0 && plural(word.unusedBits, 'unused bit'),
    word.previousRecordIndex > 0 && `record began ${plural(word.previousRecordIndex, 'block')} back`,
    word.previousFileIndex > 0 && `file began ${plural(word.previousFileIndex, 'block')} back`,
    word.badData && 'bad data',
    word.transparent && 'transparent',
    word.skipRest && 'rest of block skipped',
    word.kind !== 'eod' && `${plural(word.forwardIndex, 'data word')} next`,
  ];
  return parts.filter(Boolean).join(', ');
}

/** The explanations for one block, by offset. Each block is followed by itself, so damage spoils no other. */
function controlsOf(block: Uint8Array, start: number): Map<number, string> {
  const chain = new ControlChain(new SourceWindow(block));
  const first = chain.blockAt(0);
  if (!first) return new Map([[start, 'not the block control word that belongs here']]);
  const { marks, end, closed } = chain.run(first);
  const controls = new Map([first, ...marks].map(({ at, word }) => [start + at, explain(word)]));
  if (!closed && end < BLOCK_BYTES) controls.set(start + end, 'not the record control word that belongs here');
  return controls;
}

function realText(format: RealFormat, bytes: Uint8Array, word: bigint): string {
  if (format !== 'cray64') return decodeReals(format, bytes).values.join(' ');
  const isNormal = (bytes[2] & 0x80) !== 0 && (bytes[0] & 0x7f) >= 0x20 && (bytes[0] & 0x7f) < 0x60;
  return isNormal || word === 0n ? formatCray(word) : '';
}

/** From the first selected byte to the last, and in a COS dataset the control word after it. */
function spanOf(archive: Archive, { file, records }: Selection): [start: number, end: number] {
  if (file === undefined && records === undefined) return [0, Number.POSITIVE_INFINITY];
  let span: [number, number] | undefined;
  const extend = ({ offset, end }: RecordEntry): void => {
    span = [span?.[0] ?? offset, end];
  };
  listRecords(archive, extend, { file, records });
  const [start, end] = span ?? [0, Number.NEGATIVE_INFINITY];
  return [start, archive.format === 'cos' ? WORD_BYTES * (Math.ceil(end / WORD_BYTES) + 1) : end];
}

function* rowsOf(
  archive: Archive,
  start: number,
  end: number,
  real: RealFormat,
  code: CharacterCode,
): Generator<DumpRow, void> {
  const window = new SourceWindow(archive.source);
  const bytes = new Uint8Array(WORD_BYTES);
  let controls: Map<number, string> | undefined;
  for (let at = start; at < end; at += WORD_BYTES) {
    const blockStart = at - (at % BLOCK_BYTES);
    if (archive.format === 'cos' && (at === start || at === blockStart)) {
      controls = controlsOf(window.slice(blockStart, BLOCK_BYTES), blockStart);
    }
    const stored = window.slice(at, Math.min(WORD_BYTES, end - at));
    if (stored.length === 0) return;
    bytes.fill(0).set(stored);
    const word = new DataView(bytes.buffer).getBigUint64(0);
    const text = decodeText(code, stored).replace(/[^ -~]/g, '.');
    yield {
      offset: at,
      word,
      size: stored.length,
      real: realText(real, bytes, word),
      text,
      control: controls?.get(at),
    };
  }
}

/**
 * Goes through an input's 64-bit words, framing included, and reads each as a real and as text. Damage stops it only on
 * the way to a selection.
 *
 * @param archive The input, from `openArchive`. A pipe or gzip data must have been opened as `seekable`.
 * @param options Which records or words, and the `real` format and character `code` to read them in.
 * @returns A row for each word: its `offset`, `word`, `size`, `real` and `text`, and in `control` what a COS control
 *   word means.
 * @throws `NOT_SEEKABLE` if the input can be read only in order.
 * @throws `NO_SUCH_FILE` or `NO_SUCH_RECORD` if the input ends before the selection.
 * @throws `BAD_ARGUMENT` if an option is out of range.
 */
export function dumpWords(archive: Archive, options: DumpOptions = {}): Generator<DumpRow, void> {
  const { skip = 0, count = Number.MAX_SAFE_INTEGER, real = 'cray64', code = 'ascii' } = options;
  checkRange('dumpWords', 'skip', skip, 0);
  checkRange('dumpWords', 'count', count, 0);
  const { kind, bits } = describeFormat(real) ?? {};
  if (kind !== 'real' || (bits !== 32 && bits !== 64)) {
    throw badArgument('dumpWords', `real must be a real format of 32 or 64 bits, not ${real}`);
  }
  const [first, end] = spanOf(archive, options);
  const start = first + skip - (archive.format === 'cos' ? (first + skip) % WORD_BYTES : 0);
  return rowsOf(archive, start, Math.min(end, start + WORD_BYTES * count), real, code);
}
