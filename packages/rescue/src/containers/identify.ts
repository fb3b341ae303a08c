// Tells a container by following its framing through the start of the file. The foreign readers are loaded only when
// needed, which keeps a command's start short.
import type { ForeignReaderOptions, TapeImageFormat } from '@coslib/iolib/foreign';
import { BLOCK_BYTES, type ByteSource, readFully } from '@coslib/syslib/blocked';
import { SourceWindow } from '@coslib/syslib/buffers';
import { CosError } from '@coslib/word';
import { plural } from '../faults.ts';
import { ControlChain } from '../salvage/control-chain.ts';
import { fortranRecordEnd } from './fortran.ts';

export const CONTAINER_FORMATS = [
  'cos',
  'fortran-be',
  'fortran-le',
  'ibm-v',
  'ibm-vb',
  'ibm-vbs',
  'ibm-rdw',
  'ibm-rdw-exclusive',
  'simh',
  'aws',
  'flat',
] as const;

export type ContainerFormat = (typeof CONTAINER_FORMATS)[number];

export interface Identity {
  readonly format: ContainerFormat;
  readonly reason: string;
}

const DESCRIPTIONS: Record<ContainerFormat, string> = {
  cos: 'COS blocked dataset',
  'fortran-be': 'Fortran sequential file, big-endian',
  'fortran-le': 'Fortran sequential file, little-endian',
  'ibm-v': 'IBM variable records (V)',
  'ibm-vb': 'IBM variable blocked records (VB)',
  'ibm-vbs': 'IBM spanned records (VBS)',
  'ibm-rdw': 'IBM variable records without block descriptors',
  'ibm-rdw-exclusive': 'IBM variable records without block descriptors, whose lengths count the data alone',
  simh: 'SIMH tape image',
  aws: 'AWS tape image',
  flat: 'flat file with no records',
};

export function describeContainer(format: ContainerFormat): string {
  return DESCRIPTIONS[format];
}

const FLAT: Identity = { format: 'flat', reason: 'no known record framing fits it' };

const HEAD_BYTES = 262_144;
/** How far into a pipe a length is followed, since everything before it must be kept. */
const PIPE_REACH = 0x200_0000;

/** How far a framing holds: the frames that have data, and whether nothing contradicts it within the head. */
interface Trial {
  readonly frames: number;
  readonly holds: boolean;
}

function trial(isWhole: boolean, next: () => number | undefined): Trial {
  let frames = 0;
  try {
    for (let length = next(); length !== undefined; length = next()) if (length > 0) frames++;
    return { frames, holds: true };
  } catch (error) {
    if (!(error instanceof CosError)) throw error;
    return { frames, holds: !isWhole && (error.code === 'SL006' || error.message.includes('ends inside')) };
  }
}

function isConvincing({ frames, holds }: Trial): boolean {
  return frames >= (holds ? 1 : 2);
}

async function tapeTrial(head: Uint8Array, isWhole: boolean, format: TapeImageFormat): Promise<Trial> {
  const { TapeReader } = await import('@coslib/iolib/foreign');
  const tape = new TapeReader(head, format);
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

async function identifyVariable(head: Uint8Array, isWhole: boolean): Promise<Identity | undefined> {
  const spanned = await variableTrial(head, isWhole, { recordFormat: 'VBS' });
  if (isConvincing(spanned)) {
    const reason = `block and record descriptor words agree for ${plural(spanned.frames, 'record')}`;
    if ((await variableTrial(head, isWhole, { recordFormat: 'VB' })).frames < spanned.frames)
      return { format: 'ibm-vbs', reason };
    const blocks = (await variableTrial(head, isWhole, { recordFormat: 'V', descriptors: 'record' })).frames;
    return { format: blocks < spanned.frames ? 'ibm-vb' : 'ibm-v', reason };
  }
  for (const [format, descriptors] of [
    ['ibm-rdw', 'record'],
    ['ibm-rdw-exclusive', 'record-exclusive'],
  ] as const) {
    // Two zero bytes are all that marks such a word, so a few in a row could be chance.
    const { frames, holds } = await variableTrial(head, isWhole, { recordFormat: 'VBS', descriptors });
    if (frames >= (holds && isWhole ? 1 : holds ? 3 : 8)) {
      return { format, reason: `record descriptor words lead from each to the next for ${plural(frames, 'record')}` };
    }
  }
  return undefined;
}

function fortranTrial(peek: (position: number) => number | undefined, headLength: number): Trial & { hasOdd: boolean } {
  let [frames, hasOdd] = [0, false];
  for (let at = 0; at < headLength; ) {
    const end = fortranRecordEnd(peek, at);
    if (end === undefined) return { frames, holds: false, hasOdd };
    if (end > at + 8) frames++;
    hasOdd ||= end % 2 === 1;
    at = end;
  }
  return { frames, holds: true, hasOdd };
}

async function identifyLengths(
  source: ByteSource,
  head: Uint8Array,
  size: number | undefined,
): Promise<Identity | undefined> {
  const isWhole = head.length < HEAD_BYTES;
  const window = new SourceWindow(source);
  window.load(0, head.length);
  const peek = (position: number, littleEndian: boolean): number | undefined =>
    position >= 0 && position < (size ?? PIPE_REACH) ? window.peekInt32(position, littleEndian) : undefined;
  const [big, little] = [false, true].map((order) => fortranTrial((position) => peek(position, order), head.length));
  const simh = await tapeTrial(head, isWhole, 'simh');

  // An image whose blocks have even lengths differs from a little-endian Fortran file only by its marks.
  const last = peek((isWhole ? head.length : (size ?? 0)) - 4, true);
  const endsAsTape = (last === 0 || last === -1) && !little.hasOdd;
  const readsFurther = simh.frames > little.frames || (simh.frames === little.frames && endsAsTape);
  const isTape = little.holds ? simh.holds && endsAsTape : simh.holds || readsFurther;
  if (isTape && simh.frames > 0 && simh.frames >= big.frames) {
    return {
      format: 'simh',
      reason: `equal lengths enclose ${plural(simh.frames, 'block')}, with tape marks or padding`,
    };
  }
  const frames = Math.max(big.frames, little.frames);
  const reason = `equal 4-byte lengths enclose ${plural(frames, 'record')}`;
  return frames === 0 ? undefined : { format: big.frames > little.frames ? 'fortran-be' : 'fortran-le', reason };
}

function identifyDamagedCos(head: Uint8Array): Identity | undefined {
  const chain = new ControlChain(new SourceWindow(head));
  const at = chain.findEvidence();
  if (at !== undefined)
    return { format: 'cos', reason: `its start is damaged, but control words chain from byte ${at}` };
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
  const buffer = new Uint8Array(HEAD_BYTES);
  const head = buffer.subarray(0, readFully(source, buffer, 0));
  const isWhole = head.length < HEAD_BYTES;
  if (startsAsCos(head))
    return { format: 'cos', reason: 'its first block control word leads to further control words' };
  // One small integer, over and over, fits several framings.
  if (head.length >= 24 && head.subarray(4, 24).every((byte, i) => byte === head[i]))
    return identifyDamagedCos(head) ?? FLAT;
  const aws = await tapeTrial(head, isWhole, 'aws');
  if (isConvincing(aws))
    return { format: 'aws', reason: `6-byte chunk headers chain through ${plural(aws.frames, 'block')}` };
  return (
    (await identifyLengths(source, head, size)) ??
    (await identifyVariable(head, isWhole)) ??
    identifyDamagedCos(head) ??
    FLAT
  );
}
