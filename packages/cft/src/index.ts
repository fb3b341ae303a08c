export { type Compilation, compile } from './compile.ts';
export type { CftErrorCode } from './error-codes.ts';
export type { CompileOptions, SourceFile } from './options.ts';
export { type Diagnostic, formatDiagnostic } from './source/diagnostics.ts';
