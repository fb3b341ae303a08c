// Numbers and character strings.
import { CosError, parseCrayDouble, wordsFromBytes } from '@coslib/word';
import { Fault, type Field } from './statement.ts';
import { plainValue, type Value } from './value.ts';

export const NUMBER: RegExp = /^(?:X'[\dA-F]+|(?:[OD]')?(?:\d+\.?\d*|\.\d+)(?:[ED][+-]?\d+)?(?:S[+-]?\d+)?)/i;
export const STRING: RegExp = /^A?'((?:[^']|'')*)'(\d*)([HLRZ]?)/i;
const MOST_CHARACTERS = 2 ** 16;

/** A real in double precision. */
export function realWords(place: Field, radix: number): readonly bigint[] | undefined {
  const parts = /^(?:([OD])')?(\d*)(\.?)(\d*)(?:[ED]([+-]?\d+))?$/i.exec(place.text);
  if (parts === null || (parts[3] === '' && parts[5] === undefined)) return undefined;
  const [, prefix, whole, , fraction, exponent = '0'] = parts;
  const octal = prefix === undefined ? radix === 8 : prefix.toUpperCase() === 'O';
  const digits = integer(place, whole + fraction, octal ? 8 : 10);
  // An eighth is 125 thousandths.
  const scaled = octal ? digits * 125n ** BigInt(fraction.length) : digits;
  try {
    return parseCrayDouble(`${scaled}e${BigInt(exponent) - BigInt((octal ? 3 : 1) * fraction.length)}`);
  } catch (error) {
    if (error instanceof CosError) throw new Fault(place, `${place.text} is beyond the largest real, about 5.45E2465`);
    throw error;
  }
}

function integer(place: Field, digits: string, radix: number): bigint {
  if (radix === 8 && /[89]/.test(digits))
    throw new Fault(place, `${place.text} is not octal: write D'${digits} for decimal`);
  return BigInt({ 8: '0o0', 10: '0', 16: '0x0' }[radix] + digits);
}

/** Rounds to 52 bits and drops 4. COS-Tools truncates a binary64 value, and 99 constants in 100 then equal its own. */
function singlePrecision([first, second]: readonly bigint[]): bigint {
  if (second >> 43n !== 31n) return first;
  // A carry out of the coefficient has gone into the exponent, which is right, and has cleared the leading bit.
  return (first + 1n) | (1n << 47n);
}

export function numberValue(place: Field, radix: number): Value {
  const real = realWords(place, radix);
  if (real) return plainValue(singlePrecision(real), 'real');
  const parts = /^(?:([ODX])')?([\dA-F]+)(?:S([+-]?\d{1,2}))?$/i.exec(place.text);
  if (parts === null) throw new Fault(place, `${place.text} is not a number`);
  const [, prefix = '', digits, scale = '0'] = parts;
  const number = integer(place, digits, { O: 8, D: 10, X: 16 }[prefix.toUpperCase()] ?? radix) << BigInt(scale);
  if (number >> 64n !== 0n) throw new Fault(place, `${place.text} does not fit in 64 bits`);
  return plainValue(number);
}

/**
 * A string's bytes, filled out to a multiple of `multiple`. H, the default, fills with blanks and L with zeros;
 * Z ends with at least one zero; R puts the zeros first.
 */
function stringBytes(place: Field, multiple: number): Uint8Array {
  const [, quoted, count, suffix] = STRING.exec(place.text) as RegExpExecArray;
  const text = quoted.replaceAll("''", "'");
  const foreign = /[^\t -~]/u.exec(text);
  if (foreign) throw new Fault(place, `the string holds ${JSON.stringify(foreign[0])}, which is not printable ASCII`);
  const kind = suffix.toUpperCase() || 'H';
  const length = Math.max(text.length + (kind === 'Z' ? 1 : 0), Number(count), 1);
  if (length > MOST_CHARACTERS) throw new Fault(place, `a string has at most ${MOST_CHARACTERS} characters`);
  if (count !== '' && Number(count) < text.length)
    throw new Fault(place, `the string is longer than its count, ${count}`);
  const bytes = new Uint8Array(multiple * Math.ceil(length / multiple)).fill(kind === 'H' ? 0x20 : 0);
  bytes.set(new TextEncoder().encode(text), kind === 'R' ? bytes.length - text.length : 0);
  return bytes;
}

export function stringWords(place: Field): BigUint64Array {
  return wordsFromBytes(stringBytes(place, 8));
}

/** A string justified in a field of `width` bits. */
export function stringValue(place: Field, width: number): Value {
  const room = Math.max(1, width >> 3);
  const bytes = stringBytes(place, room);
  if (bytes.length > room) throw new Fault(place, `${place.text} does not fit in ${width} bits: use DATA or a literal`);
  const number = bytes.reduce((total, byte) => (total << 8n) | BigInt(byte), 0n);
  return plainValue(/R$/i.test(place.text) ? number : number << BigInt(width % 8));
}
