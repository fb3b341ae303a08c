import { declareGroup, type Signature } from '@coslib/word/signature';
import { clock, date, irtc, jdate, rtc, second, timef } from './clock.ts';
import { dtts, mtts, tsdt, tsmt, unitts } from './timestamps.ts';

export function timeSignatures(): Signature[] {
  const text = { evidence: 'manual', args: 'out text value?', result: 'text' } as const;
  const real = { args: 'out real value?', result: 'real' } as const;
  const machine = 'text cputype?; integer picoseconds?';
  return [
    ...declareGroup(
      'time-and-date',
      [
        { name: 'CLOCK', ...text, purpose: 'The time of day, as hh:mm:ss', run: clock },
        { name: 'DATE', ...text, purpose: 'The date, as mm/dd/yy', run: date },
        { name: 'JDATE', ...text, purpose: 'The date, as yyddd', run: jdate },
        {
          name: 'TIMEF',
          ...real,
          evidence: 'manual',
          purpose: 'Wall-clock milliseconds since the first call',
          run: timef,
        },
        { name: 'SECOND', ...real, purpose: "The job's processor seconds", run: second },
        { name: 'RTC', purpose: 'The real-time clock, as a real', args: '', result: 'real', run: rtc },
        { name: 'IRTC', purpose: 'The real-time clock', args: '', result: 'integer64', run: irtc },
      ],
      { needsJob: true },
    ),
    ...declareGroup(
      'timestamps',
      [
        {
          name: 'DTTS',
          purpose: 'A date and time to a timestamp',
          args: 'text date; text time; out integer64 ts?',
          result: 'integer64',
          run: dtts,
        },
        {
          name: 'TSDT',
          purpose: 'A timestamp to a date and time',
          args: 'integer64 ts; out text date; out text time; out text fraction',
          run: tsdt,
        },
        {
          name: 'TSMT',
          purpose: 'A timestamp to clock periods',
          args: `integer64 ts; ${machine}`,
          result: 'integer64',
          run: tsmt,
        },
        {
          name: 'MTTS',
          purpose: 'Clock periods to a timestamp',
          args: `integer64 clock; ${machine}`,
          result: 'integer64',
          run: mtts,
        },
        {
          name: 'UNITTS',
          purpose: 'The timestamp units in a span of time',
          args: 'integer64 count; text unit',
          result: 'integer64',
          run: unitts,
        },
      ],
      { status: 'reconstructed', note: 'The unit and the epoch are those of COS; the arguments are inferred.' },
    ),
  ];
}
