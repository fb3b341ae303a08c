// Makes the calls that CFT compiles, on a memory and registers of its own.
import { createJob } from '@coslib/syslib';
import { packCharacters, Registers, unpackCharacters } from '@coslib/word';
import { ioEntry } from '../src/library.ts';

export const OFFSET = {
  untyped: 0,
  integer: 3,
  real: 6,
  double: 9,
  complex: 12,
  logical: 15,
  character: 18,
  short: 21,
};

export function program(options = {}) {
  const job = createJob(options);
  const memory = new BigUint64Array(4096);
  const registers = new Registers();
  let free = 16;
  /** Stores words and gives the argument word for them. */
  const data = (...words) => {
    memory.set(words.map(BigInt), free);
    free += words.length;
    return BigInt(free - words.length);
  };
  return {
    job,
    memory,
    registers,
    data,
    hollerith: (text) => data(...packCharacters(text.padEnd(8 * Math.ceil(text.length / 8))), 0),
    /** CHARACTER data that starts `skip` characters into a word. */
    character: (text, skip = 0, length = text.length) =>
      data(...packCharacters('#'.repeat(skip) + text)) | (BigInt(8 * skip) << 24n) | (BigInt(8 * length) << 30n),
    words: (argument, count = 1) => [...memory.subarray(Number(argument & 0xff_ffffn)).subarray(0, count)],
    text: (argument, count) => unpackCharacters(memory.subarray(Number(argument & 0xff_ffffn)), { length: count }),
    call: (spelling, args = [], offset = 0) =>
      ioEntry(spelling).run(job, { spelling, memory, args, registers, offset }),
  };
}
