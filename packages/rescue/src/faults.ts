import { CosError, type ErrorCode } from '@coslib/word';

/** Something wrong in the input that reading went on from. Offsets in a gzip file count its expanded bytes. */
export interface Fault {
  /** Stable, like that of the `CosError` that reading without salvage would throw. */
  readonly code: ErrorCode;
  readonly message: string;
  /** The byte at which it was found. */
  readonly offset: number;
  /** The bytes from `start` up to `end` gave no record. */
  readonly lost?: { readonly start: number; readonly end: number };
}

/** Is told of each fault as it is found. */
export type FaultHandler = (fault: Fault) => void;

export function faultAt(code: ErrorCode, cause: string, offset: number): Fault {
  return { code, message: `${cause} at byte ${offset}`, offset };
}

export function errorFrom({ code, message, offset }: Fault): CosError {
  return new CosError(code, message, { offset });
}

export function dataError(code: ErrorCode, cause: string, offset: number): CosError {
  return errorFrom(faultAt(code, cause, offset));
}

/**
 * Puts a fault into one line for people.
 *
 * @param fault What an `onFault` handler was given.
 * @returns Its message, followed by the range of any bytes that were lost.
 */
export function describeFault(fault: Fault): string {
  const { message, lost } = fault;
  if (!lost || lost.end <= lost.start) return message;
  return `${message}; lost bytes ${lost.start} to ${lost.end - 1} (${plural(lost.end - lost.start, 'byte')})`;
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function hexOf(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0'))
    .join('')
    .toUpperCase();
}
