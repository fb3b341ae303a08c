// Makes the type check refuse any code that the table lacks. Nothing imports this file, so users are not held to it.
import type { WordErrorCode } from './error-codes.ts';

declare module './error.ts' {
  interface DeclaredErrorCodes extends Record<WordErrorCode, true> {}
}
