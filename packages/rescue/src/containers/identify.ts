// Tells a container by following its framing through the start of the file. The foreign readers are loaded only when
// needed, which keeps a command's start short.
import type { ForeignReaderOptions, TapeImageFormat } from '@coslib/iolib/foreign';
import { BLOCK_BYTES, type ByteSource, readFully } from '@coslib/syslib/blocked';
import { SourceWindow } from '@coslib/syslib/buffers';
import { CosError } from '@coslib/word';
import { plural } from '../faults.ts';
import { ControlChain, dataEnd } from '../salvage/control-chain.ts';
import { identifyDamaged } from './damaged-start.ts';
import { type Counting, likeliestCounting } from './descriptor-counting.ts';
import type { ContainerFormat, Identity } from './formats.ts';
import { FORTRAN_MARKERS, type FortranFormat, fortranRecordEnd, markerAt } from './fortran.ts';

const FLAT: Identity = { format: 'flat', reason: 'no known record framing fits it' };

const HEAD_BYTES = 262_144;
/** How far into a pipe a length is followed, since everything before it must be kept. */
const PIPE_REACH = 0x200_0000;

/** How far a framing holds: the frames that have data, and whether nothing contradicts it within the head. */
interface Trial {
  readonly frames: number;
  readonly holds: boolean;
  /** Of the data in the frames. */
  readonly bytes: number;
}

function trial(isWhole: boolean, next: () => number | undefined): Trial {
  let [frames, bytes] = [0, 0];
  try {
    for (let length = next(); length !== undefined; length = next()) {
      if (length > 0) frames++;
      bytes += length;
    }
    return { frames, bytes, holds: true };
  } catch (error) {
    if (!(error instanceof CosError)) throw error;
    return { frames, bytes, holds: !isWhole && (error.code === 'SL006' || error.message.includes('ends inside')) };
  }
}

function isConvincing({ frames, holds }: Trial): boolean {
  return frames >= (holds ? 1 : 2);
}

async function tapeTrial(head: Uint8Array, isWhole: boolean, format: TapeImageFormat): Promise<Trial> {
  const { TapeReader } = await import('@coslib/iolib/foreign');
  // Only the framing is on trial, so compressed blocks are left as they are.
  const asStored = (block: Uint8Array): Uint8Array => block;
  const tape = new TapeReader(head, format, { decompress: { zlib: asStored, bzip2: asStored } });
  return trial(isWhole, (): number | undefined => {
    const item = tape.read();
    return item.kind === 'block' ? item.bytes.length : item.kind === 'eof' ? 0 : undefined;
  });
}

async function variableTrial(head: Uint8Array, isWhole: boolean, options: ForeignReaderOptions): Promise<Trial> {
  const { ForeignReader } = await import('@coslib/iolib/foreign');
  const reader = new ForeignReader(head, options);
  return trial(isWhole, (): number | undefined => {
    const item = reader.read();
    return item.kind === 'record' ? item.bytes.length : undefined;
  });
}

/** Whether record descriptors, followed from the start, give lengths that differ and are all multiples of 256. */
function hasRoundLengths(head: Uint8Array, uncounted: number): boolean {
  let differs = false;
  for (let at = 0; at + 4 <= head.length && head[at + 2] === 0; at += 256 * head[at] + uncounted) {
    if (head[at + 1] !== 0) return false;
    differs ||= head[at] !== head[0];
    if (head[at] + uncounted === 0) return true;
  }
  return differs;
}

async function identifyVariable(head: Uint8Array, isWhole: boolean): Promise<Identity | undefined> {
  const spanned = await variableTrial(head, isWhole, { recordFormat: 'VBS' });
  if (isConvincing(spanned)) {
    const reason = `block and record descriptor words agree for ${plural(spanned.frames, 'record')}`;
    if ((await variableTrial(head, isWhole, { recordFormat: 'VB' })).frames < spanned.frames)
      return { format: 'ibm-vbs', reason };
    const blocks = (await variableTrial(head, isWhole, { recordFormat: 'V', descriptors: 'record' })).frames;
    return { format: blocks < spanned.frames ? 'ibm-vb' : 'ibm-v', reason };
  }
  return identifyUnblocked(head, isWhole);
}

/** IBM records with no block descriptors. Their lengths may or may not count the record descriptor. */
async function identifyUnblocked(head: Uint8Array, isWhole: boolean): Promise<Identity | undefined> {
  // Zeros read as empty records, and small little-endian integers as lengths that are multiples of 256.
  const isIntegers =
    head[1] === 0 && head.subarray(0, 4096).every((byte, i) => i % 4 < 2 || byte === 0 || byte === 0xff);
  if (head.subarray(0, 16).every((byte) => byte === 0)) return undefined;
  const trials: (Trial & Counting & { readonly format: ContainerFormat })[] = [];
  for (const [format, descriptors, uncounted] of [
    ['ibm-rdw', 'record', 0],
    ['ibm-rdw-exclusive', 'record-exclusive', 4],
  ] as const) {
    const found = await variableTrial(head, isWhole, { recordFormat: 'VBS', descriptors });
    if (isConvincing(found) && !(isIntegers && hasRoundLengths(head, uncounted)))
      trials.push({ ...found, format, uncounted });
  }
  const best = trials.length > 1 ? likeliestCounting(head, trials) : trials.at(0);
  // Two zero bytes are all that marks such a word, so a few in a row could be chance.
  if (!best || best.frames < (best.holds && isWhole ? 1 : best.holds ? 3 : 8)) return undefined;
  const reason = `record descriptor words lead from each to the next for ${plural(best.frames, 'record')}`;
  return { format: best.format, reason };
}

interface FortranTrial extends Trial {
  readonly format: FortranFormat;
  readonly hasOdd: boolean;
  /** An empty record comes before one that has data. */
  readonly hasEmpty: boolean;
}

function fortranTrial(window: SourceWindow, format: FortranFormat, headLength: number, reach: number): FortranTrial {
  const markers = FORTRAN_MARKERS[format];
  const peek = (position: number): number | undefined =>
    position < reach ? markerAt(window, position, markers) : undefined;
  const found = { format, frames: 0, bytes: 0, holds: true, hasOdd: false, hasEmpty: false };
  for (let [at, isAfterEmpty] = [0, false]; at < headLength; ) {
    const end = fortranRecordEnd(peek, at, markers.size);
    if (end === undefined) return { ...found, holds: false };
    const length = end - at - 2 * markers.size;
    // One small integer, over and over, reads as records of that length.
    if (
      length > 0 &&
      (length !== peek(at + markers.size) || length !== peek(end) || length !== peek(end - 2 * markers.size))
    )
      found.frames++;
    found.bytes += length;
    found.hasOdd ||= length % 2 === 1;
    found.hasEmpty ||= isAfterEmpty && length > 0;
    [at, isAfterEmpty] = [end, length === 0];
  }
  return found;
}

/** A framing that soon breaks may be chance among small integers, unless its records are long. */
function isBelievable({ frames, holds, bytes }: FortranTrial, head: Uint8Array): boolean {
  if (frames === 0) return false;
  if (holds || frames >= 4) return true;
  const zeros = head.subarray(0, 512).filter((byte) => byte === 0).length;
  return 3 * zeros < Math.min(512, head.length) || bytes >= 256 * frames;
}

async function identifyLengths(
  source: ByteSource,
  head: Uint8Array,
  size: number | undefined,
): Promise<Identity | undefined> {
  const isWhole = head.length < HEAD_BYTES;
  const window = new SourceWindow(source);
  window.load(0, head.length);
  const trials = (Object.keys(FORTRAN_MARKERS) as FortranFormat[]).map((format) =>
    fortranTrial(window, format, head.length, size ?? PIPE_REACH),
  );
  const little = trials[1];
  const rank = ({ frames, holds }: Trial): number => (frames > 0 && holds ? HEAD_BYTES : 0) + frames;
  const best = trials.reduce((first, other) => (rank(other) > rank(first) ? other : first), little);
  const simh = await tapeTrial(head, isWhole, 'simh');

  // An image whose blocks have even lengths differs from a little-endian Fortran file only by its marks, and two marks
  // are the same bytes as an empty record.
  const end = isWhole ? head.length : (size ?? 0);
  const last = end >= 4 ? window.peekInt32(end - 4, true) : undefined;
  const endsAsTape = (last === 0 || last === -1) && !little.hasOdd;
  const readsFurther = simh.frames > little.frames || (simh.frames === little.frames && endsAsTape);
  const startsEmpty = window.peekInt32(0, true) === 0;
  const isTape = little.holds ? simh.holds && endsAsTape && !startsEmpty : simh.holds || readsFurther;
  const isChance = !simh.holds && simh.frames < 4 && !isBelievable({ ...little, frames: simh.frames }, head);
  if (isTape && simh.frames > 0 && !isChance && (best === little || rank(simh) > rank(best))) {
    const doubt = little.holds && little.hasEmpty ? '; it could also be fortran-le, with empty records' : '';
    return {
      format: 'simh',
      reason: `equal lengths enclose ${plural(simh.frames, 'block')}, with tape marks or padding${doubt}`,
    };
  }
  if (!isBelievable(best, head)) return undefined;
  const { format, frames } = best;
  return { format, reason: `equal ${FORTRAN_MARKERS[format].size}-byte lengths enclose ${plural(frames, 'record')}` };
}

function identifyDamagedCos(head: Uint8Array): Identity | undefined {
  const chain = new ControlChain(new SourceWindow(head));
  const at = chain.findEvidence();
  if (at !== undefined)
    return { format: 'cos', reason: `its start is damaged, but control words chain from byte ${at}` };
  // An integer below 512 is the same word as a first block control word, but is followed by others like it.
  const first = chain.blockAt(0);
  const isCutShort = first?.word.blockNumber === 0 && head.length < BLOCK_BYTES + 8 && dataEnd(first) + 8 > head.length;
  if (isCutShort && head.length > 16 && head[8] !== 0 && head[8] !== 0xff)
    return { format: 'cos', reason: 'it starts as a block control word would, and ends before the next' };
  return undefined;
}

export function startsAsCos(head: Uint8Array): boolean {
  const chain = new ControlChain(new SourceWindow(head));
  const first = chain.blockAt(0);
  if (first?.word.blockNumber !== 0) return false;
  const { marks, end } = chain.run(first);
  return marks.length > 0 || (end === BLOCK_BYTES && chain.blockAt(end)?.word.blockNumber === 1);
}

/** `size` is undefined for a source that keeps what it has read. */
export async function identify(source: ByteSource, size: number | undefined): Promise<Identity> {
  const buffer = new Uint8Array(Math.min(HEAD_BYTES, size || HEAD_BYTES));
  const head = buffer.subarray(0, readFully(source, buffer, 0));
  const isWhole = head.length < HEAD_BYTES;
  // A short 8-byte Fortran length is the same word as a first block control word.
  const asFortran = (): Trial =>
    fortranTrial(new SourceWindow(head), 'fortran-be8', Math.min(head.length, BLOCK_BYTES), head.length);
  if (startsAsCos(head) && !(isConvincing(asFortran()) && head[7] > 0))
    return { format: 'cos', reason: 'its first block control word leads to further control words' };
  // One small integer, over and over, fits several framings.
  if (head.length >= 24 && head[0] + head[3] > 0 && head.subarray(4, 24).every((byte, i) => byte === head[i]))
    return identifyDamagedCos(head) ?? FLAT;
  const aws = await tapeTrial(head, isWhole, 'aws');
  if (isConvincing(aws))
    return { format: 'aws', reason: `6-byte chunk headers chain through ${plural(aws.frames, 'block')}` };
  // Zeros read as marks and as empty records, so a zeroed start fits several framings for a while.
  const wiped =
    head.length > 64 && head.subarray(0, 64).every((byte) => byte === 0) ? identifyDamaged(head, isWhole) : undefined;
  const lengths = await identifyLengths(source, head, size);
  if (wiped && wiped.format !== lengths?.format) return wiped;
  return (
    lengths ??
    (await identifyVariable(head, isWhole)) ??
    identifyDamagedCos(head) ??
    identifyDamaged(head, isWhole) ??
    FLAT
  );
}
