// Two ways to make a call of calls.ts. Each gives its outcome: the returned number, then every operand with
// its spare space zeroed, in one array.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { temporaryFolder } from '@coslib/testing';
import { withScratch } from '@coslib/word/library';
import * as swappable from '../../scilib/src/algorithms/dense/swappable.ts';
import { compile } from '../src/compile.ts';
import { SPARE } from './operands.ts';
import { SOURCES } from './tools.ts';

const SCRATCH_BYTES = 2 ** 22;

function joined(parts) {
  const all = new Float64Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    all.set(part, at);
    at += part.length;
  }
  return all;
}

function outcome(call, returned, operands) {
  const meant = operands.map((values, i) => values.map((value, at) => (call.operands[i][at] === SPARE ? 0 : value)));
  return joined([[returned], ...meant]);
}

/** Calls whichever kernel scilib now uses, with each operand `shift` reals after the start of a cache line. */
export function callInNode(call, shift = 0) {
  const { name, operands, args } = call;
  const kernel = Object.values(swappable).find((each) => name in each());
  return withScratch((scratch) => {
    const copies = operands.map((values) => scratch.array(Float64Array, values.length + shift).subarray(shift));
    for (const [i, copy] of copies.entries()) copy.set(operands[i]);
    const numbers = args.map((arg) => (typeof arg === 'number' ? arg : copies[arg.operand].byteOffset + 8 * arg.at));
    return outcome(call, kernel()[name](...numbers, scratch.bytes(SCRATCH_BYTES)) ?? 0, copies);
  });
}

/** Builds replay.c, in a folder that lasts as long as the test. */
export function buildReplay(compiler, family, linkFlags = []) {
  const output = join(temporaryFolder(), 'replay');
  const main = fileURLToPath(new URL('replay.c', import.meta.url));
  compile({ sources: SOURCES, main, output, compiler, family, linkFlags });
  return output;
}

/**
 * A call is its name in 32 bytes and then reals: the counts of operands and of arguments, each operand after its
 * length, and each argument as an operand's number and an offset, or as -1 and a value.
 */
function encode({ name, operands, args }) {
  const numbers = joined([
    [operands.length, args.length],
    ...operands.flatMap((values) => [[values.length], values]),
    ...args.map((arg) => (typeof arg === 'number' ? [-1, arg] : [arg.operand, arg.at])),
  ]);
  return [Buffer.from(name.padEnd(32, '\0')), Buffer.from(numbers.buffer)];
}

/** Makes the calls in a program from `buildReplay`, and throws what it reports if it fails. */
export function callInProgram([command, ...args], calls) {
  const input = Buffer.concat(calls.flatMap(encode));
  const { status, stdout, stderr } = spawnSync(command, args, { input, maxBuffer: 2 ** 30 });
  if (status !== 0) throw new Error(`${command} ended with status ${status}\n${stderr}`);
  const all = new Float64Array(new Uint8Array(stdout).buffer);
  let end = 0;
  const take = (length) => {
    end += length;
    return all.subarray(end - length, end);
  };
  return calls.map((call) =>
    outcome(
      call,
      take(1)[0],
      call.operands.map(({ length }) => take(length)),
    ),
  );
}
