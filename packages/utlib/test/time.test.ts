import { fixedClock } from '@coslib/syslib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as ut from '../src/index.ts';
import { failure, newJob } from './helpers.ts';

const routines = { ...ut };

test("the date and time are those of the job's clock", () => {
  const job = newJob();
  expect([ut.clock(job), ut.date(job), ut.jdate(job)]).toEqual(['12:34:56', '03/01/85', '85060   ']);
  expect(ut.jdate(newJob({ clock: fixedClock('2000-12-31T23:59:59Z') }))).toBe('00366   ');
  expect(ut.tsdt(ut.mtts(ut.irtc(job)))).toEqual({ date: '03/01/85', time: '12:34:56', fraction: '7890' });
  const later = newJob({ clock: fixedClock('1973-01-01T00:00:19Z') });
  expect([ut.irtc(later), ut.rtc(later)]).toEqual([2_000_000_000n, 2e9]);
});

test('timef counts milliseconds from the first call of a step, and second from the start of the job', () => {
  let now = 5000;
  const job = newJob({ clock: { now: () => now, cpuSeconds: () => now / 2000 } });
  const seen = [];
  for (const _ of [1, 2]) {
    job.runStep(() => {
      seen.push(ut.timef(job));
      now += 250;
      seen.push(ut.timef(job), ut.second(job));
    });
  }
  expect(seen).toEqual([0, 250, 0.125, 0, 250, 0.25]);
});

test('a timestamp counts 1.024 ns from 1973', () => {
  expect([ut.dtts('01/01/73', '00:00:00'), ut.dtts('01/02/73', '01:01:01')]).toEqual([
    0n,
    84375000000000n + 3515625000000n + 58593750000n + 976562500n,
  ]);
  const property = fc.property(fc.nat(100 * 365 * 86_400), (seconds) => {
    const [, y, m, d, time] = /(\d\d)-(..)-(..)T(.{8})/.exec(
      new Date(Date.UTC(1973, 0, 1, 0, 0, seconds)).toISOString(),
    );
    const ts = (BigInt(seconds) * 10n ** 12n) / 1024n;
    expect(ut.dtts(`${m}/${d}/${y}`, time)).toBe(ts);
    expect(ut.tsdt(ts + 976562499n)).toEqual({ date: `${m}/${d}/${y}`, time, fraction: '9999' });
  });
  fc.assert(property);
});

test.each([
  ['02/29/85', '00:00:00'],
  ['3/1/85', '00:00:00'],
  ['03/01/85', '24:00:00'],
  ['03/01/85', ''],
  ['1e9/1/1', '1e99:0:0'],
])('dtts refuses %s %s', (date, time) => {
  expect(failure(() => ut.dtts(date, time))).toMatch(/^BAD_ARGUMENT dtts: .* is not a (date|time) of the form/);
});

test('clock periods scale by the machine, and survive a round trip', () => {
  expect([
    ut.tsmt(976562500n, 'CRAY-1  '),
    ut.mtts(80_000_000n, 'CRAY-1S'),
    ut.tsmt(976562500n, 'OTHER', 4000),
    ut.mtts(1024n),
  ]).toEqual([80_000_000n, 976562500n, 250_000_000n, 9500n]);
  fc.assert(fc.property(fc.bigInt(-(2n ** 59n), 2n ** 59n), (periods) => ut.tsmt(ut.mtts(periods)) === periods));
  expect(failure(() => ut.tsmt(1n, 'VAX'))).toMatch('give CRAY-1');
  expect(failure(() => ut.mtts(2n ** 62n))).toMatch('does not fit');
});

test("unitts multiplies by COS's table", () => {
  const units = ['DAYS    ', 'HOURS', 'MINUTES', 'SECONDS', 'MSEC', 'USEC100', 'USEC', 'WEEKS', 'toString'];
  expect(units.map((unit) => ut.unitts(2, unit))).toEqual([
    168750000000000n,
    7031250000000n,
    117187500000n,
    1953125000n,
    1953126n,
    195312n,
    1954n,
    -1n,
    -1n,
  ]);
});

test.each([
  ['fi', 'floatingPointInterrupt'],
  ['bt', 'bidirectionalMemory'],
])('the %s mode lasts for the step, or with s for the job', (name, mode) => {
  const job = newJob();
  const seen = [];
  for (const routine of [`clear${name}`, `clear${name}s`, `set${name}`, `set${name}s`]) {
    job.runStep(() => {
      seen.push(routines[`sense${name}`](job));
      routines[routine](job);
      seen.push(job.modes[mode]);
    });
  }
  expect([...seen, routines[`sense${name}`](job)]).toEqual([1, false, 1, false, 0, true, 0, true, 1]);
  expect(job.log.texts()).toEqual(
    ['disabled', 'enabled'].map((state) => `EP009 - mode ${name.toUpperCase()} ${state}`),
  );
});
