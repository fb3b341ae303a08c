// A timestamp counts units of 1.024 ns from the start of 1973, with no time zones or leap seconds.
import { formatDate, formatTime } from '@coslib/syslib/library';
import { badArgument, checkRange, checkText, describeValue, toInteger64 } from '@coslib/word/library';

/** The start of 1973, in milliseconds since 1970. */
export const EPOCH = 94_694_400_000;
export const XMP_PICOSECONDS = 9500n;
const CRAY_1_PICOSECONDS = 12_500n;
const UNIT_PICOSECONDS = 1024n;
const SECOND = 976_562_500n;

/** COS rounds the last three. */
const UNITS: Readonly<Record<string, bigint>> = {
  DAYS: 84_375_000_000_000n,
  HOURS: 3_515_625_000_000n,
  MINUTES: 58_593_750_000n,
  SECONDS: SECOND,
  MSEC: 976_563n,
  USEC100: 97_656n,
  USEC: 977n,
};

export interface DateAndTime {
  /** `mm/dd/yy`. */
  readonly date: string;
  /** `hh:mm:ss`. */
  readonly time: string;
  /** Four digits: ten-thousandths of a second. */
  readonly fraction: string;
}

function inWord(routine: string, value: bigint): bigint {
  if (BigInt.asIntN(64, value) === value) return value;
  throw badArgument(routine, `the result, ${value}, does not fit in a word`);
}

/** The timestamp of `mm/dd/yy` and `hh:mm:ss`. Years 73 to 99 are of the 1900s, and the rest of the 2000s. */
export function dtts(date: string, time: string): bigint {
  checkText('dtts', 'date', date);
  checkText('dtts', 'time', time);
  const [month, day, year] = date.split('/').map(Number);
  const [hours, minutes, seconds] = time.split(':').map(Number);
  const midnight = Date.UTC(year + (year < 73 ? 2000 : 1900), month - 1, day);
  const sinceMidnight = Date.UTC(1970, 0, 1, hours, minutes, seconds);
  if (Number.isNaN(midnight) || formatDate(midnight) !== date.trimEnd()) {
    throw badArgument('dtts', `${describeValue(date)} is not a date of the form mm/dd/yy`);
  }
  if (Number.isNaN(sinceMidnight) || formatTime(sinceMidnight) !== time.trimEnd()) {
    throw badArgument('dtts', `${describeValue(time)} is not a time of the form hh:mm:ss`);
  }
  return BigInt((midnight + sinceMidnight - EPOCH) / 1000) * SECOND;
}

export function tsdt(ts: bigint): DateAndTime {
  const units = toInteger64('tsdt', 'ts', ts);
  if (units < 0n) throw badArgument('tsdt', `ts is ${units}, which is before 1973`);
  const moment = EPOCH + 1000 * Number(units / SECOND);
  const fraction = `${(10_000n * (units % SECOND)) / SECOND}`.padStart(4, '0');
  return { date: formatDate(moment), time: formatTime(moment), fraction };
}

function periodOf(routine: string, cputype: string, picoseconds: number): bigint {
  checkText(routine, 'cputype', cputype);
  checkRange(routine, 'picoseconds', picoseconds, 0);
  if (picoseconds > 0) return BigInt(picoseconds);
  const type = cputype.trim().toUpperCase();
  if (/^(CRAY-X-?MP?)?$/.test(type)) return XMP_PICOSECONDS;
  if (/^CRAY-1[ABS]?$/.test(type)) return CRAY_1_PICOSECONDS;
  throw badArgument(routine, `cputype is ${describeValue(cputype)}; give CRAY-1, CRAY-XMP, or a period in picoseconds`);
}

/** To nearest, so that clock periods survive a round trip. */
function rescale(routine: string, count: bigint, from: bigint, to: bigint): bigint {
  return inWord(routine, (2n * count * from + (count < 0n ? -to : to)) / (2n * to));
}

/** A timestamp as clock periods, by default those of the X-MP. */
export function tsmt(ts: bigint, cputype = '', picoseconds = 0): bigint {
  return rescale('tsmt', toInteger64('tsmt', 'ts', ts), UNIT_PICOSECONDS, periodOf('tsmt', cputype, picoseconds));
}

/** Clock periods, by default those of the X-MP, as a timestamp. */
export function mtts(clock: bigint, cputype = '', picoseconds = 0): bigint {
  return rescale('mtts', toInteger64('mtts', 'clock', clock), periodOf('mtts', cputype, picoseconds), UNIT_PICOSECONDS);
}

/** The timestamp units in so many DAYS, HOURS, MINUTES, SECONDS, MSEC, USEC100 or USEC. -1 for any other unit. */
export function unitts(count: number | bigint, unit: string): bigint {
  checkText('unitts', 'unit', unit);
  const [periods, name] = [toInteger64('unitts', 'count', count), unit.trimEnd()];
  return Object.hasOwn(UNITS, name) ? inWord('unitts', periods * UNITS[name]) : -1n;
}
