import { createJob, fixedClock } from '@coslib/syslib';

export const newJob = (options) => createJob({ clock: fixedClock('1985-03-01T12:34:56.789Z'), ...options });
export const fromHex = (hex) => new Uint8Array(Buffer.from(hex.replaceAll(' ', ''), 'hex'));
export const hex = (bytes) => Buffer.from(bytes).toString('hex').toUpperCase();
export const ascii = (text) => new Uint8Array(Buffer.from(text, 'latin1'));
export const textOf = (packed) => Buffer.from(bytesOf(packed)).toString('latin1');
export const words = (...values) => BigUint64Array.from(values, BigInt);

/** Bytes as big-endian words, and back, by Node's own routines. */
export const wordsOf = (bytes) => new BigUint64Array(new Uint8Array(Buffer.from(bytes).swap64()).buffer);
export const bytesOf = (packed) =>
  packed instanceof Uint8Array ? packed : new Uint8Array(Buffer.from(new Uint8Array(packed.slice().buffer)).swap64());
export const bitsOf = (packed) =>
  [...bytesOf(packed)].flatMap((byte) => [7, 6, 5, 4, 3, 2, 1, 0].map((n) => (byte >> n) & 1));

export function failure(action) {
  try {
    action();
  } catch (error) {
    return `${error.code} ${error.message}`;
  }
  return 'no error';
}
