const BRAND: symbol = /* @__PURE__ */ Symbol.for('coslib.CosError.v1');

/**
 * Empty for users. Each coslib package adds the keys of its own table of errors while its types are checked, and so
 * cannot throw a code that the table lacks.
 */
// biome-ignore lint/suspicious/noEmptyInterface: only an interface can be added to
export interface DeclaredErrorCodes {}

/** The code of a caught error, which a package may pass on whichever table declares it. */
type CaughtCode = string & { readonly caught: true };

/** The code of a `CosError`. To users it is any string; each package exports its own as a union, such as `WordErrorCode`. */
export type ErrorCode = [keyof DeclaredErrorCodes] extends [never] ? string : keyof DeclaredErrorCodes | CaughtCode;

/** What a `CosError` may carry besides its code and message. */
export interface CosErrorOptions {
  /** The byte offset in the input at which the fault was found. */
  readonly offset?: number;
  /** The error that led to this one. */
  readonly cause?: unknown;
}

/**
 * What would have aborted a COS job. `code` is stable: the COS message number where there was one
 * (`SL074`, `AR004`), otherwise a name such as `BAD_ARGUMENT`. The message is for people and may change.
 */
export class CosError extends Error {
  /** The COS message number or the name of the fault, which does not change between releases. */
  readonly code: ErrorCode;
  /** The byte offset in the input at which the fault was found, if it has one. */
  readonly offset: number | undefined;

  /**
   * Makes an error with a stable code.
   *
   * @param code The COS message number, such as `SL074`, or a name such as `BAD_ARGUMENT`.
   * @param message For people: the routine, the cause and the mend.
   * @param options `offset`, the byte of the input at fault, and `cause`, the error behind this one.
   */
  constructor(code: ErrorCode, message: string, options: CosErrorOptions = {}) {
    super(message, options.cause === undefined ? undefined : { cause: options.cause });
    this.name = 'CosError';
    this.code = code;
    this.offset = options.offset;
    Object.defineProperty(this, BRAND, { value: true });
  }

  /**
   * Makes `instanceof` recognise the errors of another installed copy of this package too.
   *
   * @param candidate The value being tested.
   * @returns True if it is an error of this class, from any copy.
   */
  static override [Symbol.hasInstance](candidate: unknown): boolean {
    if (typeof candidate !== 'object' || candidate === null) return false;
    // biome-ignore lint/complexity/noThisInStatic: `this` is the subclass being asked about
    return this === CosError ? BRAND in candidate : Object.prototype.isPrototypeOf.call(this.prototype, candidate);
  }
}

/**
 * Tests whether a caught value is a `CosError` with one of the given codes, and narrows its `code` to them. With a
 * package's union, as in `hasErrorCode<ScilibErrorCode>(error, 'SINGULAR_MATRIX')`, a misspelt code does not compile.
 *
 * @param error Whatever was caught.
 * @param codes The codes wanted.
 * @returns True if it is a `CosError` and has one of them.
 */
export function hasErrorCode<Code extends string>(
  error: unknown,
  ...codes: readonly Code[]
): error is CosError & { readonly code: Code } {
  return error instanceof CosError && (codes as readonly string[]).includes(error.code);
}
