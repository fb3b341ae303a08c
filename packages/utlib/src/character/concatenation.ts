// Compiled concatenation. Strings are in the program's memory, and are given by CFT's descriptors: the length in
// bits in bits 17-33, the first bit in 34-39 and the word address in 40-63.
import type { Job } from '@coslib/syslib';
import { defineStepState, memoryOf } from '@coslib/syslib/library';
import { CosError } from '@coslib/word';

/** Bytes of memory, counted in the Cray's order from 0. */
interface Field {
  position: number;
  length: number;
}

const MOST_NESTED = 64;
const BLANK = 0x20;

const views = /* @__PURE__ */ new WeakMap<BigUint64Array, Uint8Array>();

/** What is still unfilled of each open result: by descriptor for $MOVE, and innermost last for $CCI. */
const openOf = /* @__PURE__ */ defineStepState(() => ({ moves: new Map<bigint, Field>(), nested: [] as Field[] }));

function fieldOf(routine: string, job: Job, descriptor: bigint): Field {
  const fields = Number(BigInt.asUintN(47, descriptor));
  const [bits, offset, address] = [Math.floor(fields / 2 ** 30), (fields >>> 24) & 63, fields & 0xff_ffff];
  if (bits === 0 || bits % 8 !== 0 || offset % 8 !== 0) {
    throw new CosError('FT003', `${routine}: ${bits} bits from bit ${offset} are not one or more whole characters`);
  }
  if (address + (offset + bits) / 64 > memoryOf(job).words.length) {
    throw new CosError('AB054', `${routine}: the string at ${address.toString(8)} reaches outside the field`);
  }
  return { position: 8 * address + offset / 8, length: bits / 8 };
}

function open(routine: string, job: Job, result: bigint, depth: number): Field {
  if (depth < MOST_NESTED) return fieldOf(routine, job, result);
  throw new CosError('FT002', `${routine}: concatenations nest at most ${MOST_NESTED} deep`);
}

/** Words are little-endian, so the byte at a position has the index `position ^ 7`. */
function bytesOf(job: Job): Uint8Array {
  const { words } = memoryOf(job);
  const bytes = views.get(words) ?? new Uint8Array(words.buffer, words.byteOffset, words.byteLength);
  views.set(words, bytes);
  return bytes;
}

function append(job: Job, rest: Field, item: Field): void {
  const bytes = bytesOf(job);
  const count = Math.min(rest.length, item.length);
  const [to, from] = [rest.position, item.position];
  // The two may overlap.
  if (to <= from) for (let i = 0; i < count; i++) bytes[(to + i) ^ 7] = bytes[(from + i) ^ 7];
  else for (let i = count - 1; i >= 0; i--) bytes[(to + i) ^ 7] = bytes[(from + i) ^ 7];
  rest.position += count;
  rest.length -= count;
}

function fill(job: Job, { position, length }: Field): void {
  const bytes = bytesOf(job);
  for (let i = 0; i < length; i++) bytes[(position + i) ^ 7] = BLANK;
}

function innermost(routine: string, job: Job): Field {
  const rest = openOf(job).nested.at(-1);
  if (rest === undefined) throw new CosError('FT001', `${routine}: no concatenation is open; call $CCI first`);
  return rest;
}

/** $MOVE. It returns the result's descriptor, ready for the next call. */
export function moveOperand(job: Job, result: bigint, item: bigint): bigint {
  const { moves } = openOf(job);
  const rest = moves.get(result) ?? open('$MOVE', job, result, moves.size);
  append(job, rest, fieldOf('$MOVE', job, item));
  moves.set(result, rest);
  return result;
}

/** $PAD. */
export function padResult(job: Job, result: bigint): void {
  const { moves } = openOf(job);
  fill(job, moves.get(result) ?? fieldOf('$PAD', job, result));
  moves.delete(result);
}

/** $CCI. */
export function beginConcatenation(job: Job, result: bigint): void {
  const { nested } = openOf(job);
  nested.push(open('$CCI', job, result, nested.length));
}

/** $CCT. */
export function appendOperand(job: Job, item: bigint): void {
  append(job, innermost('$CCT', job), fieldOf('$CCT', job, item));
}

/** $CCF. */
export function endConcatenation(job: Job): void {
  fill(job, innermost('$CCF', job));
  openOf(job).nested.pop();
}
