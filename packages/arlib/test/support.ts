import { expect } from 'vitest';

export const double = (hi, lo = 0) => ({ hi, lo });
export const complex = (re, im = 0) => ({ re, im });

/** The value of a call, or the code of its error. */
export function outcome(call) {
  try {
    return call();
  } catch (error) {
    if (error.name !== 'CosError') throw error;
    return error.code;
  }
}

export function expectRefusal(call, code, message = /./) {
  expect(call).toThrow(expect.objectContaining({ name: 'CosError', code, message: expect.stringMatching(message) }));
}
