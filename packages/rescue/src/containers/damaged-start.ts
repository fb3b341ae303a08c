// Tells a container whose first records are damaged, by a chain of records that starts later and never breaks.
import type { ContainerFormat, Identity } from './formats.ts';

/** Where the frame at `at` ends, which may be beyond the bytes; 0 if there is none. A mark ends at minus that. */
type Step = (view: DataView, at: number) => number;

const LEAST_RECORDS = 4;

function enclosed(size: number, littleEndian: boolean, isTape: boolean): Step {
  const lengthAt = (view: DataView, at: number): number =>
    size === 8 && view.getInt32(at + (littleEndian ? 4 : 0)) !== 0
      ? -1
      : view.getInt32(at + (size === 8 && !littleEndian ? 4 : 0), littleEndian);
  return (view, at) => {
    const length = lengthAt(view, at);
    if (isTape && length === 0) return -(at + 4);
    if (length <= 0 || length > view.byteLength) return 0;
    const end = at + size + length + (isTape ? length % 2 : 0);
    if (end + size > view.byteLength) return end + size;
    return lengthAt(view, end) === length ? end + size : 0;
  };
}

function awsChunk(view: DataView, at: number): number {
  const [length, flags] = [view.getUint16(at, true), view.getUint16(at + 4, true)];
  if (flags === 0x40 && length === 0) return -(at + 6);
  const end = at + 6 + length;
  if (length === 0 || flags & ~0xa3) return 0;
  return end + 4 > view.byteLength || (view.getUint16(end + 2, true) === length && flags !== 0) ? end : 0;
}

function variableBlock(view: DataView, at: number): number {
  const end = at + view.getUint16(at);
  if (end < at + 9 || view.getUint16(at + 2) !== 0) return 0;
  let next = at + 4;
  while (next < end && next + 4 <= view.byteLength) {
    if (view.getUint16(next) < 5 || view.getUint16(next + 2) & 0xfcff) return 0;
    next += view.getUint16(next);
  }
  return next === end || (next < end && end > view.byteLength) ? end : 0;
}

const STEPS: [ContainerFormat, Step][] = [
  ['fortran-be8', enclosed(8, false, false)],
  ['fortran-le8', enclosed(8, true, false)],
  ['fortran-be', enclosed(4, false, false)],
  ['fortran-le', enclosed(4, true, false)],
  ['simh', enclosed(4, true, true)],
  ['aws', awsChunk],
  ['ibm-vbs', variableBlock],
];

/** A run of one integer reads as records of that length. */
function isVaried(view: DataView, start: number, end: number): boolean {
  const seen = new Set<number>();
  for (let at = start; at < end && seen.size < 4; at++) seen.add(view.getUint8(at));
  return seen.size === 4;
}

function padded(view: DataView, from: number): DataView {
  const bytes = new Uint8Array(16);
  bytes.set(new Uint8Array(view.buffer, view.byteOffset + from, view.byteLength - from));
  return new DataView(bytes.buffer);
}

/** Whether a chain runs from `first` to the end. The places that led nowhere are noted, so none is tried twice. */
function runsToEnd(view: DataView, step: Step, first: number, isWhole: boolean, tried: Uint8Array): boolean {
  let [at, records] = [first, 0];
  while (at + 8 <= view.byteLength) {
    if (tried[at]) return false;
    const next = step(view, at);
    if (next === 0 || (next < 0 && at === first)) return false;
    tried[at] = 1;
    if (next > 0 && next <= view.byteLength && isVaried(view, at, next)) records++;
    at = Math.abs(next);
  }
  // What is left of a whole file must be a tape's last mark, or nothing.
  if (isWhole && at < view.byteLength && (at + 4 > view.byteLength || step(padded(view, at), 0) >= 0)) return false;
  return records >= (isWhole && at <= view.byteLength ? LEAST_RECORDS : 2 * LEAST_RECORDS);
}

/** The container whose records chain from somewhere in the first half of `head` to its end, if there is one. */
export function identifyDamaged(head: Uint8Array, isWhole: boolean): Identity | undefined {
  const view = new DataView(head.buffer, head.byteOffset, head.length);
  const tried = STEPS.map(() => new Uint8Array(head.length));
  let found: Identity | undefined;
  for (let at = 1; at < head.length / 2 && !found; at++) {
    // Each of these framings has a zero among its first six bytes, and something else too.
    if (head[at] && head[at + 3] && head[at + 5]) continue;
    if (!(head[at] | head[at + 1] | head[at + 2] | head[at + 3] | head[at + 6] | head[at + 7])) continue;
    const index = STEPS.findIndex(([, step], i) => runsToEnd(view, step, at, isWhole, tried[i]));
    if (index >= 0)
      found = { format: STEPS[index][0], reason: `its start is damaged, but records chain from byte ${at}` };
  }
  return found;
}
