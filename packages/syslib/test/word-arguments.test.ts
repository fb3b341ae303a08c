import { expect, test } from 'vitest';
import {
  b2oct,
  cexpr,
  createJob,
  fxp,
  getdsp,
  jsymget,
  jsymset,
  system,
  tmadw,
  tmmsc,
  tmpts,
  tmsrc,
  xpfmt,
} from '../src/index.ts';

const words = (count) => new BigUint64Array(count);

test.each([
  ['jsymset', 'symbol', (job, bad) => jsymset(job, bad, 1n)],
  ['jsymset', 'value', (job, bad) => jsymset(job, 'J1', bad)],
  ['jsymget', 'symbol', (job, bad) => jsymget(job, bad)],
  ['cexpr', 'text', (_, bad) => cexpr(bad, words(9), 9)],
  ['system', 'arg1', (job, bad) => system(job, 1, bad, 0n)],
  ['system', 'arg2', (job, bad) => system(job, 1, 0n, bad)],
  ['tmadw', 'word', (job, bad) => tmadw(job, 1, bad)],
  ['tmmsc', 'mask', (job, bad) => tmmsc(job, 1, bad, 0n, 1)],
  ['tmmsc', 'key', (job, bad) => tmmsc(job, 1, 0n, bad, 1)],
  ['tmpts', 'value', (job, bad) => tmpts(job, 0, 0, bad)],
  ['xpfmt', 'mode', (_, bad) => xpfmt(0, words(16), words(192), bad)],
  ['fxp', 'vm', (job, bad) => fxp(job, getdsp(job, 6).dsp, words(16), bad, 0n)],
  ['fxp', 'ret', (job, bad) => fxp(job, getdsp(job, 6).dsp, words(16), 0n, bad)],
  ['b2oct', 'value', (_, bad) => b2oct(new Uint8Array(4), 1, 4, bad, 3)],
])('%s names a bad %s', (routine, name, call) => {
  for (const bad of [1.5, undefined]) {
    const job = createJob({ services: { systemRequest: () => 0n } });
    const message = expect.stringContaining(`${routine}: ${name} must be`);
    expect(() => call(job, bad)).toThrow(expect.objectContaining({ code: 'BAD_ARGUMENT', message }));
  }
});

test('a whole number serves as a word', () => {
  const job = createJob();
  tmadw(job, 1, 5);
  tmadw(job, 1, 7);
  expect(tmsrc(job, 1, 7)).toBe(1);
});
