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

/** A moment as text. */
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

/**
 * Converts a date and a time to a COS timestamp, with no time zones or leap seconds.
 *
 * @param date `mm/dd/yy`. Years 73 to 99 are of the 1900s, and the rest of the 2000s.
 * @param time `hh:mm:ss`.
 * @returns The timestamp: units of 1.024 ns since the start of 1973.
 * @throws `BAD_ARGUMENT` if either is not valid or not in that form.
 */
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

/**
 * Converts a COS timestamp to a date and a time.
 *
 * @param ts The timestamp: units of 1.024 ns since the start of 1973.
 * @returns `date` as `mm/dd/yy`, `time` as `hh:mm:ss`, and `fraction`, four digits of ten-thousandths of a second.
 * @throws `BAD_ARGUMENT` if `ts` is negative or has more than 64 bits.
 */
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

/**
 * Converts a COS timestamp to a reading of the real-time clock.
 *
 * @param ts The timestamp: units of 1.024 ns since the start of 1973.
 * @param cputype The machine whose clock is meant: 'CRAY-XMP' (9.5 ns, the default) or 'CRAY-1' (12.5 ns).
 * @param picoseconds The clock period, which if above 0 overrides `cputype`.
 * @returns The nearest count of clock periods.
 * @throws `BAD_ARGUMENT` if `cputype` is unknown, or the result does not fit in a word.
 */
export function tsmt(ts: bigint, cputype = '', picoseconds = 0): bigint {
  return rescale('tsmt', toInteger64('tsmt', 'ts', ts), UNIT_PICOSECONDS, periodOf('tsmt', cputype, picoseconds));
}

/**
 * Converts a reading of the real-time clock to a COS timestamp.
 *
 * @param clock A count of clock periods.
 * @param cputype The machine whose clock is meant: 'CRAY-XMP' (9.5 ns, the default) or 'CRAY-1' (12.5 ns).
 * @param picoseconds The clock period, which if above 0 overrides `cputype`.
 * @returns The nearest count of timestamp units, which are 1.024 ns.
 * @throws `BAD_ARGUMENT` if `cputype` is unknown, or the result does not fit in a word.
 */
export function mtts(clock: bigint, cputype = '', picoseconds = 0): bigint {
  return rescale('mtts', toInteger64('mtts', 'clock', clock), periodOf('mtts', cputype, picoseconds), UNIT_PICOSECONDS);
}

/**
 * Converts a length of time to timestamp units, which are 1.024 ns.
 *
 * @param count How many of the unit.
 * @param unit 'DAYS', 'HOURS', 'MINUTES', 'SECONDS', 'MSEC', 'USEC100' or 'USEC', in capitals. As under COS, the last
 *   three are rounded to whole timestamp units before they are multiplied.
 * @returns The timestamp units, or -1 for any other unit.
 * @throws `BAD_ARGUMENT` if `count` is not an integer, or the result does not fit in a word.
 */
export function unitts(count: number | bigint, unit: string): bigint {
  checkText('unitts', 'unit', unit);
  const [periods, name] = [toInteger64('unitts', 'count', count), unit.trimEnd()];
  return Object.hasOwn(UNITS, name) ? inWord('unitts', periods * UNITS[name]) : -1n;
}
