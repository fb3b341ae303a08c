const BRAND: symbol = /* @__PURE__ */ Symbol.for('coslib.CosError.v1');

export interface CosErrorOptions {
  /** The byte offset in the input at which the fault was found. */
  readonly offset?: number;
  readonly cause?: unknown;
}

/**
 * What would have aborted a COS job. `code` is stable: the COS message number where there was one
 * (`SL074`, `AR004`), otherwise a name such as `BAD_ARGUMENT`. The message is for people and may change.
 */
export class CosError extends Error {
  readonly code: string;
  readonly offset: number | undefined;

  constructor(code: string, message: string, options: CosErrorOptions = {}) {
    super(message, options.cause === undefined ? undefined : { cause: options.cause });
    this.name = 'CosError';
    this.code = code;
    this.offset = options.offset;
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** Two installed copies of this package recognise each other's errors. */
  static override [Symbol.hasInstance](candidate: unknown): boolean {
    if (typeof candidate !== 'object' || candidate === null) return false;
    // biome-ignore lint/complexity/noThisInStatic: `this` is the subclass being asked about
    return this === CosError ? BRAND in candidate : Object.prototype.isPrototypeOf.call(this.prototype, candidate);
  }
}
