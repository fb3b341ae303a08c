// What each code means, for docs/errors.md. Only the type is imported, so no bundle carries these texts.
export const ERROR_CODES = {
  BAD_ARGUMENT:
    'An argument has the wrong type, is out of range, or is an array that is too short. Every package throws this.',
  BAD_CHARACTER: 'A character of the text does not fit in one byte. Keep to Latin-1.',
  BAD_NUMBER: 'The text is not a decimal number.',
  BAD_PACKED_DECIMAL: 'A packed-decimal field has a bad digit or sign. Check its offset and length.',
  MEMORY_IN_USE: 'The thread already has a shared memory, so cannot adopt another. Adopt it before any other call.',
  NO_KERNEL_MEMORY: 'No WebAssembly memory can be created. Under `ulimit -v`, raise the limit.',
  OUT_OF_MEMORY: 'The shared memory cannot grow to hold the request. Free arrays with `freeShared`, or work in parts.',
  OUT_OF_RANGE:
    'A value does not fit the format that it is converted to. The real and integer codecs take `saturate: true`.',
  OVERFLOW: 'A result is beyond the largest Cray real, about 5.45e2465.',
} as const;

/** The codes of the errors that this package raises. Those of the packages below it pass through as well. */
export type WordErrorCode = keyof typeof ERROR_CODES;
