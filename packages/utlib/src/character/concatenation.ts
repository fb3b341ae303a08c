// Compiled concatenation. Strings are in the program's memory, and are given by CFT's descriptors: the length in
// bits in bits 17-33, the first bit in 34-39 and the word address in 40-63.
import type { Job } from '@coslib/syslib';
import { defineStepState, memoryOf } from '@coslib/syslib/library';
import { CosError, getField } from '@coslib/word';
import { strmov } from '../bytes-and-bits/moves.ts';
import { storeBytes } from '../packed.ts';

/** Bytes of memory, from a position that counts from 1. */
interface Field {
  position: number;
  length: number;
}

const MOST_NESTED = 64;
const BLANK = 0x20;

/** What is still unfilled of each open result: by descriptor for $MOVE, and innermost last for $CCI. */
const openOf = /* @__PURE__ */ defineStepState(() => ({ moves: new Map<bigint, Field>(), nested: [] as Field[] }));

function fieldOf(routine: string, job: Job, descriptor: bigint): Field {
  const part = (first: number, width: number): number => Number(getField(descriptor, first, width));
  const [bits, offset, address] = [part(17, 17), part(34, 6), part(40, 24)];
  if (bits === 0 || bits % 8 !== 0 || offset % 8 !== 0) {
    throw new CosError('FT003', `${routine}: ${bits} bits from bit ${offset} are not one or more whole characters`);
  }
  if (address + (offset + bits) / 64 > memoryOf(job).words.length) {
    throw new CosError('AB054', `${routine}: the string at ${address.toString(8)} reaches outside the field`);
  }
  return { position: 8 * address + offset / 8 + 1, length: bits / 8 };
}

function open(routine: string, job: Job, result: bigint, depth: number): Field {
  if (depth < MOST_NESTED) return fieldOf(routine, job, result);
  throw new CosError('FT002', `${routine}: concatenations nest at most ${MOST_NESTED} deep`);
}

function append(job: Job, rest: Field, item: Field): void {
  const { words } = memoryOf(job);
  const count = Math.min(rest.length, item.length);
  strmov(words, item.position, count, words, rest.position);
  rest.position += count;
  rest.length -= count;
}

function fill(routine: string, job: Job, { position, length }: Field): void {
  storeBytes(routine, 'result', memoryOf(job).words, position - 1, new Uint8Array(length).fill(BLANK));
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
  fill('$PAD', job, moves.get(result) ?? fieldOf('$PAD', job, result));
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
  fill('$CCF', job, innermost('$CCF', job));
  openOf(job).nested.pop();
}
