// Makes the type check refuse any code that the table lacks. Nothing imports this file, so users are not held to it.
import type { CftErrorCode } from './error-codes.ts';

declare module '@coslib/word/library' {
  interface DeclaredErrorCodes extends Record<CftErrorCode, true> {}
}
