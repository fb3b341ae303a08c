import { createJob, jobMemory } from '@coslib/syslib';
import { CosError } from '@coslib/word';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as ps from '../src/index.ts';
import { failure, start } from './helpers.ts';

const squeezed = (lines) => lines.map((line) => line.trim().replace(/ +/g, ' '));

describe('arithmetic', () => {
  test('DIV and MOD meet their definitions', () => {
    const property = fc.property(
      fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n),
      fc.oneof(fc.bigInt(1n, 9n), fc.bigInt(1n, 2n ** 63n - 1n)),
      (i, j) => {
        const { quotient, remainder } = ps.p$divmod(i, j);
        const shortfall = (i - quotient * j) * (i < 0n ? -1n : 1n);
        expect([
          shortfall >= 0n && shortfall < j,
          remainder >= 0n && remainder < j,
          (i - remainder) % j,
          ps.p$mod(i, j),
        ]).toEqual([true, true, 0n, remainder]);
      },
    );
    fc.assert(property);
    expect([ps.p$divmod(-7, 3), ps.p$divmod(7, -2)]).toEqual([
      { quotient: -2n, remainder: 2n },
      { quotient: -3n, remainder: 1n },
    ]);
  });

  test('ROUND and TRUNC are exact', () => {
    expect([-2.5, 2.5, 0.49999999999999994, -0.5, 1e-300, 2 ** 52 + 1, 0xc002a00000000000n].map(ps.p$round)).toEqual([
      -3n,
      3n,
      0n,
      -1n,
      0n,
      2n ** 52n + 1n,
      -3n,
    ]);
    fc.assert(
      fc.property(
        fc.double({ min: -(2 ** 63), max: 9e18, noNaN: true }),
        (x) => ps.p$trunc(x) === BigInt(Math.trunc(x)),
      ),
    );
  });

  test('errors have their causes', () => {
    const faults = [
      () => ps.p$divmod(1, 0),
      () => ps.p$divmod(-(2n ** 63n), -1),
      () => ps.p$mod(1, 0),
      () => ps.p$mod(1, -2),
      () => ps.p$trunc(2 ** 63),
      () => ps.p$round(0x5000800000000000n),
    ];
    expect(faults.map((fault) => failure(fault).split(' ')[0])).toEqual([
      'ZERO_DIVISOR',
      'INTEGER_OVERFLOW',
      'BAD_MODULUS',
      'BAD_MODULUS',
      'INTEGER_OVERFLOW',
      'INTEGER_OVERFLOW',
    ]);
  });
});

test('NEW and DISPOSE check their pointers', () => {
  const job = createJob();
  const [a, empty, b] = [3, 0, 2].map((size) => ps.p$new(job, size));
  expect([a, empty, b].map((pointer) => pointer - ps.p$$$hpad(job))).toEqual([1, 5, 7]);
  expect([ps.p$disp(job, empty, 0), ps.p$disp(job, a, 3)]).toEqual([0, 0]);
  const faults = [
    [0, 1],
    [a, 3],
    [b, 1],
    [b + 1, 1],
    [10 ** 6, 1],
  ];
  expect(faults.map(([pointer, size]) => failure(() => ps.p$disp(job, pointer, size)).split(' ')[0])).toEqual([
    'NIL_POINTER',
    'UT021',
    'BAD_POINTER',
    'UT022',
    'UT020',
  ]);
  const { length } = jobMemory(job);
  ps.p$memry(job, 10_000);
  expect(jobMemory(job).length).toBe(length + 10_000);
});

describe('the end of a program', () => {
  function ending(end, options) {
    const job = createJob({ input: 'A\nBC\n', ...options });
    const result = job.runStep(function main() {
      const { input, output } = ps.p$runtim(job);
      ps.p$readln(job, input);
      ps.p$wch(job, output, ps.p$rch(job, input));
      end(job);
      ps.p$logmsg(job, 'NOT REACHED');
    });
    job.dataset('$OUT').records.writeLine('NEXT STEP');
    expect(job.lines()).toEqual(['B', 'NEXT STEP']);
    return { aborted: result.aborted, texts: job.log.texts() };
  }

  test.each([ps.p$endp, ps.p$osdep])('is normal, with the last line completed', (end) => {
    expect(ending(end)).toEqual({ aborted: false, texts: [] });
  });

  test('is an abort by HALT or a run-time error, with the chain of calls', () => {
    expect([ending(ps.p$halt), ending(ps.p$abort)].map(({ aborted, texts }) => [aborted, texts[0]])).toEqual([
      [true, 'AB025 - HALT in main'],
      [true, 'AB025 - the program aborted in main'],
    ]);
    const { texts } = ending(function choose(job) {
      ps.p$rtmsg(job, 14);
    });
    expect(texts.slice(0, 3)).toEqual([
      'NO_CASE - no CASE label matches, in choose',
      expect.stringContaining('P$RTMSG was called by choose'),
      expect.stringContaining('choose was called by main'),
    ]);
    expect(ending((job) => ps.p$rtmsg(job, 99)).texts[0]).toMatch('run-time error 99');
  });

  test('by a system error is reprieved, to say where input stood', () => {
    const overflow = () => {
      throw new CosError('AB053', 'floating-point error');
    };
    const registers = new BigUint64Array(17).fill(0o1234n, 9, 10);
    const { aborted, texts } = ending(overflow, { services: { exchangePackage: () => registers } });
    expect([aborted, texts[1]]).toEqual([true, 'INPUT had been read up to line 2, column 2']);
    expect(texts).toContainEqual(expect.stringMatching(/^S1 0+1234 /));
    const own = ending((job) => overflow(ps.p$osdrp(job, () => ps.p$logmsg(job, 'MINE'))));
    expect(own.texts.slice(1, -1)).toEqual(['MINE']);
  });
});

describe('the system interface', () => {
  const registers = BigUint64Array.from({ length: 16 }, (_, i) => BigInt(0o100 + i));

  test('P$OSDLM logs at most 79 characters', () => {
    const { job } = start();
    ps.p$osdlm(job, 'SHORT');
    ps.p$osdlm(job, 'X'.repeat(100));
    expect(job.log.texts()).toEqual(['SHORT', 'X'.repeat(79)]);
  });

  test('P$OSDXP logs each A and S register of a package, and refuses a short one', () => {
    const { job } = start();
    ps.p$osdxp(job, registers);
    const log = job.log.texts().join('\n');
    for (let i = 0; i < 8; i++) expect(log).toMatch(new RegExp(`A${i} 0000010${i}\\b.*\\nS${i} 0{19}11${i} `, 's'));
    expect(failure(() => ps.p$osdxp(job, registers.subarray(1)))).toMatch(/^BAD_ARGUMENT p\$osdxp: .* at least 16/);
  });

  test('P$REPRV ends the open line, and logs where input stood and any registers', () => {
    for (const services of [{}, { exchangePackage: () => registers }]) {
      const { job, input, output } = start('1\n42 7', { services });
      ps.p$readln(job, input);
      ps.p$wi(job, output, ps.p$ri(job, input), 3);
      ps.p$reprv(job);
      const texts = job.log.texts();
      expect([job.lines(), texts[0]]).toEqual([[' 42'], 'INPUT had been read up to line 2, column 3']);
      expect(texts.some((text) => /^S7 0+117 /.test(text))).toBe('exchangePackage' in services);
    }
  });
});

test("the date and times are the job's", () => {
  let seconds = 10;
  const { job } = start('', { clock: { now: () => Date.UTC(1985, 2, 1, 12, 34, 56), cpuSeconds: () => seconds } });
  function work() {
    ps.p$timer(job);
    seconds += 3;
  }
  (function main() {
    ps.p$timer(job);
    seconds += 0.5;
    work();
    ps.p$timer(job);
    seconds += 0.5;
    ps.p$rtime(job);
  })();
  expect([ps.p$date, ps.p$osddt, ps.p$time, ps.p$osdtm, ps.p$jtime, ps.p$osdjt].map((run) => run(job))).toEqual([
    '03/01/85',
    '03/01/85',
    '12:34:56',
    '12:34:56',
    4,
    4,
  ]);
  expect(squeezed(job.lines()).slice(1)).toEqual(['work 3.000000 75.00 1', 'main 1.000000 25.00 2', 'TOTAL 4.000000']);
});

test('breakpoints, the state and the chain of calls', () => {
  const { job, input } = start('AB');
  const seen = [];
  function inner() {
    ps.p$rch(job, input);
    ps.p$break(job);
    ps.p$dbp(job);
    ps.p$break(job);
    ps.p$dbp(job, () => seen.push('stopped'));
    ps.p$break(job);
    ps.p$debug(job);
    ps.p$trace(job);
    seen.push(ps.p$callr(job), ps.p$sframe(job));
  }
  job.runStep(function main() {
    inner();
  });
  const state = [
    expect.stringMatching(/^inner was called by main at program.test.ts/),
    'main is the main program',
    'file INPUT is reading $IN, at line 1, column 2',
  ];
  expect(squeezed(job.lines())).toEqual(['P$BREAK called by inner', ...state, 'P$DEBUG called by inner', ...state]);
  expect([seen, job.log.texts()[2]]).toEqual([['stopped', 'inner', 0], state[0]]);
});

test('P$CBV passes up to seven words', () => {
  expect(ps.p$cbv((a, b) => a - b, 7n, 2n)).toBe(5n);
  expect(failure(() => ps.p$cbv(() => 0n, ...Array(8).fill(0n)))).toMatch('registers for 7');
});
