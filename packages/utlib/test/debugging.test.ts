import { jobMemory } from '@coslib/syslib';
import { describe, expect, test } from 'vitest';
import * as ut from '../src/index.ts';
import { signatures } from '../src/signatures.ts';
import { ascii, bytesOf, failure, newJob, wordsOf } from './helpers.ts';

const entry = (name) => signatures.find((row) => row.name === name).run;
const squeezed = (lines) => lines.map((line) => line.trim().replace(/ +/g, ' '));

/** Runs `action` in `inner`, which `outer` calls, as a step. */
function nested(job, action) {
  function inner() {
    action[0](job, ...action.slice(1));
  }
  return job.runStep(function outer() {
    inner();
  });
}

describe('traceback', () => {
  test('shows the JavaScript functions of the step, with their lines', () => {
    const job = newJob();
    nested(job, [ut.trbk]);
    nested(job, [ut.trbk, 6]);
    const texts = job.log.texts();
    const first = Number(/line (\d+)/.exec(texts[1])[1]);
    expect(texts).toEqual([
      'TB001 - beginning of traceback',
      `TRBK was called by inner at debugging.test.ts (line ${first})`,
      `inner was called by outer at debugging.test.ts (line ${first + 3})`,
      'TB002 - end of traceback',
    ]);
    expect(job.lines('FT06')).toEqual(texts.map((text) => ` ${text}`));
  });

  test('trbklvl walks a level a call, and getnameq names the caller', () => {
    const [job, work, seen] = [newJob(), new BigUint64Array(1), []];
    function walker() {
      for (let i = 0; i < 3; i++) seen.push(ut.trbklvl(job, work));
      seen.push({ name: ut.getnameq(job) });
    }
    job.runStep(function main() {
      walker();
    });
    expect(seen.map(({ name, status }) => [name, status])).toEqual([
      ['walker', 0],
      ['main', 1],
      ['', -1],
      ['walker', undefined],
    ]);
  });

  test('what needs a Cray program says so', () => {
    for (const run of [ut.snap, ut.numarg])
      expect(failure(() => run(newJob()))).toMatch(/^NOT_LINKED .* no Cray program is running/);
  });

  test('symdebug shows the active functions and the variables that it is given', () => {
    const job = newJob();
    nested(job, [
      ut.symdebug,
      'TRACE,L=BUG.',
      { n: Number.NaN, name: 'X€', word: 0x4001800000000000n, a: new Int32Array(20) },
    ]);
    expect(squeezed(job.lines('BUG')).slice(1)).toEqual([
      'outer is the main program',
      'n = NaN',
      'name = "X?"',
      'word = 0400014000000000000000 1.0',
      `a = ${'0, '.repeat(16)}... (20 in all)`,
    ]);
  });

  test('chkbound warns and goes on', () => {
    const job = newJob();
    expect([
      ut.chkbound(job, 'A', 1, 0, 0, 9),
      ut.chkbound(job, 'A', 1, 9, 0, 9),
      ut.chkbound(newJob(), 'A', 1, -1, 0, 9),
    ]).toEqual([true, true, false]);
    expect(nested(job, [ut.chkbound, 'GRID    ', 2, 11, 1, 10]).aborted).toBe(false);
    expect(job.log.texts()).toEqual([
      expect.stringMatching(/^BOUNDS - subscript 2 of GRID is 11, outside 1 to 10, in inner at line \d+$/),
    ]);
  });
});

describe('error processing', () => {
  test.each([
    ['UTERP', 21, 'UT021 - the heap block is already free'],
    ['UTERP%', 50, 'UT050 - FLOWSTOP was called twice'],
    ['UTERP', 0, 'UT000 - uterp: 0 is not'],
    ['UTERP', 27, 'UT027 - error 27, whose text is lost'],
    ['FTERP%', 2, 'FT002 - concatenations are nested too deeply'],
    ['IOERP%', 20, 'IO020 - the record is too long'],
    ['IOERP%', 95, 'IO095 - RECL is needed'],
    ['NLERP%', 32, 'IO032 - NAMELIST: a name is not in the group'],
    ['SLERP%', 9, 'SL009 - read after a write (TAPE1), in inner'],
    ['ABORT', 'NO DATA  ', 'AB025 - ABORT called by inner: NO DATA'],
  ])('%s of %s logs a traceback and the message, and aborts', (name, argument, message) => {
    const job = newJob();
    expect(nested(job, [entry(name), argument, wordsOf(ascii('TAPE1   '))[0]]).aborted).toBe(true);
    expect(job.log.texts().slice(2, 5)).toEqual([
      expect.stringMatching('^inner was called by outer'),
      'TB002 - end of traceback',
      expect.stringContaining(message),
    ]);
  });

  test('wfbuffer gives the last formatted line', () => {
    expect(ut.wfbuffer(Object.assign(newJob(), { lastOutputLine: ' X = 1' }))).toBe(' X = 1');
  });
});

describe('dumps', () => {
  function filledJob() {
    const job = newJob();
    const { address } = ut.hpalloc(job, 40);
    jobMemory(job).set([0x4001c00000000000n, -5n, wordsOf(ascii('CRAY-1\n '))[0], 129n, 130n], address);
    return job;
  }

  test('craydump starts lines at multiples of four, and collapses repeats', () => {
    const job = filledJob();
    ut.craydump(job, 130, 153, 'LIST');
    ut.craydump(job, 131, 130, 'LIST');
    const zeros = (count) => `${`${'0'.repeat(22)} `.repeat(count)}${'.'.repeat(8 * count)}`;
    expect(squeezed(job.lines('LIST'))).toEqual([
      'CRAYDUMP OF 00000202 TO 00000231',
      '00000200 1777777777777777777773 0415222025445514205040 ........CRAY-1.',
      `00000204 0000000000000000000201 0000000000000000000202 ${zeros(2)}${'.'.repeat(16)}`,
      `00000210 ${zeros(4)}`,
      '******** same as above',
      `00000230 ${zeros(2)}`,
      'CRAYDUMP OF 00000203 TO 00000202',
    ]);
    expect(job.lines('LIST')[1].indexOf('1777')).toBe(10 + 2 * 23);
    expect(failure(() => ut.craydump(job, 0, 2 ** 20))).toMatch(/^AB054 craydump: word 4000000 is outside/);
  });

  test('pdump takes formats, addresses held in words, and skips a bad range', () => {
    const job = filledJob();
    ut.pdump(job, 129, 129, 1, 131, 130, 0, 129, 129, 8, 132, 133, 6);
    expect(squeezed(job.lines())).toEqual([
      'PDUMP OF 00000201 TO 00000201',
      expect.stringMatching(/^00000200 1\.50*$/),
      'PDUMP OF 00000201 TO 00000202',
      `00000200 ${0x4001c00000000000n} -5`,
    ]);
    expect(job.log.texts().map((text) => text.slice(0, 22))).toEqual([
      'UT005 - pdump: range 2',
      'UT006 - pdump: range 3',
    ]);
    expect(failure(() => ut.pdump(job, 129, 130))).toMatch(/^UT007/);
  });

  test('dump aborts afterwards', () => {
    const job = filledJob();
    expect(nested(job, [ut.dump, 130, 130, 2]).error).toMatchObject({ code: 'UT004', message: 'DUMP called by inner' });
    expect(squeezed(job.lines())[1]).toBe('00000200 -5');
  });

  test('dumpjob writes all of memory, and loc finds a view in it', () => {
    const job = filledJob();
    job.attach('$DUMP', 'an older dump');
    ut.dumpjob(job);
    const { records } = job.dataset('$DUMP');
    expect([records.readRecord(), records.readRecord()]).toEqual([bytesOf(jobMemory(job)), 'eof']);
    expect(ut.loc(job, jobMemory(job).subarray(131))).toBe(131);
    expect(failure(() => ut.loc(job, new BigUint64Array(1)))).toMatch('variable has no address');
  });
});

describe('flow trace', () => {
  /** MAIN works for 1 s and calls A twice and B once; A works for 2 s and calls B, which works for 0.5 s. */
  function traced(prepare) {
    let seconds = 0;
    const job = newJob({ clock: { now: () => 0, cpuSeconds: () => seconds } });
    const routine =
      (name, work, ...callees) =>
      () => {
        ut.flowentr(job, name);
        seconds += work / 2;
        for (const callee of callees) callee();
        seconds += work / 2;
        ut.flowexit(job);
      };
    const b = routine('B', 0.5);
    const a = routine('A', 2, b);
    job.runStep(() => {
      prepare?.(job);
      routine('MAIN', 1, a, a, b)();
    });
    return squeezed(job.lines());
  }

  test("reports each routine's own time, calls and callers when the step ends", () => {
    expect(traced().slice(2)).toEqual([
      'MAIN 1.000000 15.38 1 1.000000',
      'A 4.000000 61.54 2 2.000000 MAIN (2)',
      'B 1.500000 23.08 3 0.500000 A (2), MAIN (1)',
      'TOTAL 6.500000 6',
      'CALL TREE',
      'MAIN',
      'A',
      'B',
      'B',
    ]);
  });

  test('flowlim gives the time of the rest to their callers, and setplimq prints events', () => {
    expect(traced((job) => ut.flowlim(job, 2)).slice(2, 5)).toEqual([
      'MAIN 1.500000 23.08 1 1.500000',
      'A 5.000000 76.92 2 2.500000 MAIN (2)',
      'TOTAL 6.500000 3',
    ]);
    expect(traced((job) => ut.setplimq(job, 4)).slice(0, 5)).toEqual([
      '0.000000 enter MAIN',
      '0.500000 enter A',
      '1.500000 enter B',
      '2.000000 leave B',
      'FLOW TRACE SUMMARY',
    ]);
  });

  test('finds the names of functions, follows recursion, and reports calls out of order', () => {
    const job = newJob();
    function descend(depth) {
      ut.flowentr(job);
      if (depth > 0) descend(depth - 1);
      ut.flowexit(job);
    }
    descend(2);
    expect(
      failure(function stray() {
        ut.flowexit(job);
      }),
    ).toBe('UT046 flowexit: called by stray, but no routine has called FLOWENTR');
    ut.flowstop(job, 'FLOW');
    expect(job.lines('FLOW').slice(-2)).toEqual([' descend', '   descend (see above)']);
    expect(squeezed(job.lines('FLOW'))[2]).toBe('descend 0.000000 0.00 3 0.000000 descend (2)');
    expect(failure(() => ut.flowstop(job))).toMatch(/^UT050/);
  });

  test('has limits', () => {
    const enter = (count, name) => {
      const job = newJob();
      return failure(() => Array.from({ length: count }, (_, i) => ut.flowentr(job, name(i))));
    };
    expect([enter(10_001, (i) => `R${i}`), enter(100_001, () => 'R')].map((text) => text.slice(0, 5))).toEqual([
      'UT030',
      'UT031',
    ]);
  });
});
