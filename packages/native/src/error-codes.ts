// What each code means, for docs/errors.md. Only the type is imported, so no bundle carries these texts.
export const ERROR_CODES = {
  NATIVE_UNAVAILABLE:
    'The native kernels cannot be built or run here. The message says why; scilib goes on with WebAssembly.',
} as const;

/** The codes of the errors that this package raises. Those of the packages below it pass through as well. */
export type NativeErrorCode = keyof typeof ERROR_CODES;
