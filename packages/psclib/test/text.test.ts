import { createJob, jobMemory } from '@coslib/syslib';
import { packCharacters, parseCray } from '@coslib/word';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as ps from '../src/index.ts';
import { failure, start } from './helpers.ts';

/** Makes a function that gives what one call writes. */
function writer() {
  const [job, texts] = [createJob(), []];
  const { output } = ps.p$runtim(job, { terminal: { write: (text) => texts.push(text) } });
  return (write, ...values) => {
    write(job, output, ...values);
    return texts.splice(0).join('');
  };
}

describe('output', () => {
  const written = writer();

  test('has its default widths', () => {
    expect([
      written(ps.p$wch, 65),
      written(ps.p$wstr, 'AB '),
      written(ps.p$wb, true),
      written(ps.p$wi, -1),
      written(ps.p$wrflt, 1.5),
      written(ps.p$wo, 8),
    ]).toEqual(['A', 'AB ', ' TRUE', '-1'.padStart(20), ' 1.5000000000000E+0000', '10'.padStart(22)]);
  });

  test('widens numbers and cuts text', () => {
    expect([
      written(ps.p$wi, -(2n ** 63n), 1),
      written(ps.p$wo, -1, 1),
      written(ps.p$wb, false, 2),
      written(ps.p$wstr, packCharacters('CRAY X-MP'), 9, 6),
      written(ps.p$wstr, 'CRAY', 2, 3),
    ]).toEqual(['-9223372036854775808', `1${'7'.repeat(21)}`, 'FA', 'CRAY X', ' CR']);
  });

  test("writes Cray words over the Cray's whole range", () => {
    expect([
      written(ps.p$wrflt, parseCray('-9.9996e2399'), 12),
      written(ps.p$wrflt, parseCray('1.25e-2000'), 11),
      written(ps.p$wrflt, 0n, 1),
      written(ps.p$wrflt, -0, 1),
      written(ps.p$wrfix, 0x4065800000000000n, 1, 1),
    ]).toEqual(['-1.000E+2400', ' 1.25E-2000', ' 0.0E+0000', ' 0.0E+0000', `${2n ** 100n}.0`]);
  });

  test('rounds reals as toFixed and toExponential do, which are exact and send halves away from zero', () => {
    const real = fc.oneof(
      fc.double({ min: -1e20, max: 1e20, noNaN: true }),
      fc.integer().map((n) => n / 1024),
    );
    const property = fc.property(real, fc.integer({ min: 1, max: 30 }), (x, decimals) => {
      expect(written(ps.p$wrfix, x, 25, decimals)).toBe(
        x
          .toFixed(decimals)
          .replace(/^-(?=[0.]+$)/, '')
          .padStart(25),
      );
      const [, digits, sign, power] = /(.*)e(.)(.*)/.exec(x.toExponential(decimals));
      expect(written(ps.p$wrflt, x, decimals + 9)).toBe(
        `${digits}E${sign}${power.padStart(4, '0')}`.padStart(decimals + 9),
      );
    });
    fc.assert(property, { numRuns: 400 });
  });

  test('refuses a bad width or value, and writes nothing', () => {
    const faults = [
      [ps.p$wi, 1, 0],
      [ps.p$wrfix, 1, 5, 0],
      [ps.p$wstr, 'A', 1, -1],
      [ps.p$wb, true, 2 ** 30],
      [ps.p$wch, 256],
      [ps.p$wch, 'AB'],
      [ps.p$wrflt, Number.NaN],
      [ps.p$wi, 1.5],
      [ps.p$wstr, 'A', 2],
      [ps.p$wstr],
    ];
    expect(faults.map((call) => failure(() => written(...call)).split(' ')[0])).toEqual([
      ...Array(4).fill('BAD_WIDTH'),
      'BAD_SUBRANGE',
      'BAD_SUBRANGE',
      ...Array(4).fill('BAD_ARGUMENT'),
    ]);
    expect(written(ps.p$writln)).toBe('\n');
  });

  test('PAGE ends only an unfinished line', () => {
    const { job, output } = start();
    ps.p$page(job, output);
    ps.p$wstr(job, output, ' HEAD');
    ps.p$page(job, output);
    expect(job.lines()).toEqual(['1', ' HEAD', '1']);
  });
});

describe('input', () => {
  function reading(text, ...routines) {
    const { job, input } = start(text);
    return routines.map((read) => read(job, input));
  }

  test('a number ends at the first character that cannot go on with it', () => {
    expect(
      reading(
        ' \n\n\t-0012x+5e3,5.25E-1.7\n',
        ps.p$ri,
        ps.p$rch,
        ps.p$rf,
        ps.p$rch,
        ps.p$rf,
        ps.p$rch,
        ps.p$rf,
        ps.p$eoln,
      ),
    ).toEqual([-12n, 120, 5000, 44, 0.525, 46, 7, true]);
    expect(reading('1.5', ps.p$ri, ps.p$rch)).toEqual([1n, 46]);
  });

  test('reads back any integer and real', () => {
    const property = fc.property(
      fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n),
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.nat(70),
      (i, x, lead) => {
        expect(reading(`${' '.repeat(lead)}${i} ${x}`, ps.p$ri, ps.p$rf)).toEqual([i, x + 0]);
      },
    );
    fc.assert(property, { numRuns: 40 });
  });

  test.each([
    ['\n .5', ps.p$rf, 'BAD_INPUT p$rf: INPUT: line 2, column 2: a number needs a digit here, but there is "."'],
    ['5.\n5', ps.p$rf, 'line 1, column 3: a number needs a digit here, but the line ends'],
    ['5e+x', ps.p$rf, 'column 4'],
    [`${' '.repeat(100)}- 1`, ps.p$ri, 'column 102'],
    ['1e999', ps.p$rf, 'outside the range'],
    ['1e-999', ps.p$rf, 'outside the range'],
    [' 9223372036854775808', ps.p$ri, 'INTEGER_OVERFLOW p$ri: INPUT: line 1, column 2'],
    [' \n \n', ps.p$ri, 'READ_PAST_EOF p$ri: INPUT: the file ends after 2 lines'],
    ['truest', ps.p$rb, '"truest" is neither TRUE nor FALSE'],
    ['', ps.p$eoln, 'READ_PAST_EOF'],
    ['', ps.p$readln, 'READ_PAST_EOF'],
    ['', ps.p$rch, 'READ_PAST_EOF'],
    ['', ps.bufferVariable, 'READ_PAST_EOF'],
  ])('%j is refused', (text, read, message) => {
    expect(failure(() => reading(text, read))).toContain(message);
  });

  test('Booleans are in either case, and strings stop at the line end', () => {
    const five = (job, input) => ps.p$rstr(job, input, 5);
    expect(reading(' True\nFALSE,abcdef\nz', ps.p$rb, ps.p$rb, five, five, five, ps.p$rch, five)).toEqual([
      true,
      false,
      ',abcd',
      'ef   ',
      '     ',
      32,
      'z    ',
    ]);
  });

  test('any lines come back through GET and PUT, with a blank in the buffer at each end', () => {
    const line = fc.oneof(
      fc.string({ unit: fc.constantFrom(' ', ' ', 'x', '\xe9', '\0'), maxLength: 140, size: 'max' }),
      fc.constantFrom(63, 64, 65, 128).map((n) => ' '.repeat(n)),
    );
    const { job } = start();
    const file = ps.fileVariable(job, 'lines');
    const property = fc.property(fc.array(line, { maxLength: 4 }), (lines) => {
      ps.p$rewrit(job, file);
      for (const [i, text] of lines.entries()) {
        for (const character of text) {
          ps.bufferVariable(job, file)[0] = BigInt(character.charCodeAt(0));
          ps.p$put(job, file);
        }
        if (i < lines.length - 1 || text === '') ps.p$writln(job, file);
      }
      let seen = '';
      for (ps.p$reset(job, file); !ps.p$eof(job, file); ps.p$get(job, file)) {
        seen += String.fromCharCode(Number(jobMemory(job)[file + 3])) + (ps.p$eoln(job, file) ? '\n' : '');
      }
      expect(seen).toBe(lines.map((text) => `${text} \n`).join(''));
    });
    fc.assert(property, { numRuns: 50 });
  });

  test('a terminal is not asked for a line until one is needed', () => {
    const [job, events, typed] = [createJob(), [], ['7', `${' '.repeat(70)}8`]];
    const readLine = (prompt) => events.push(`asks ${prompt}`) && typed.shift();
    const { input, output } = ps.p$runtim(job, { terminal: { readLine, write: (text) => events.push(text) } });
    ps.p$osdpr(job, '? ');
    ps.p$reset(job, input);
    for (const _ of [1, 2]) {
      ps.p$wstr(job, output, 'N');
      ps.p$wi(job, output, ps.p$ri(job, input), 1);
      ps.p$readln(job, input);
    }
    expect([
      ps.p$eof(job, input),
      ps.p$eof(job, input),
      ...['$IN', 101, 'OTHER'].map((dn) => ps.p$osdqi(job, dn)),
    ]).toEqual([true, true, true, true, false]);
    job.runStep(ps.p$endp);
    expect(events).toEqual(['N', 'asks ? ', '7', 'N', 'asks ? ', '8', 'asks ? ', '\n']);
  });
});
