// What the build writes to dist/routines.json. `cos routines` prints it, and the pages of docs/routines are made from it.
import type { Argument, Signature } from '@coslib/word/signature';

export interface DescribedArgument extends Argument {
  /** The extent of an array, in words. */
  readonly size?: string;
  /** Its name in the TypeScript call, unless it is returned there or the routine has no export. */
  readonly parameter?: string;
  readonly description?: string;
}

export interface TypeScriptCall {
  /** The export, then any vector form. */
  readonly names: readonly string[];
  readonly from: string;
  /** The declaration of each, and of each overload. */
  readonly calls: readonly string[];
  /** The parameters that FORTRAN does not pass, such as the job. */
  readonly extras: readonly { readonly name: string; readonly description: string }[];
}

/** One routine's page. Descriptions are Markdown, with a line for each paragraph or item of a list. */
export interface Entry
  extends Pick<
    Signature,
    'name' | 'face' | 'status' | 'group' | 'purpose' | 'evidence' | 'note' | 'needsJob' | 'result'
  > {
  readonly package: string;
  readonly args: readonly DescribedArgument[];
  readonly externals: readonly string[];
  /** From the export's comment, or else the purpose as a sentence. */
  readonly description: string;
  /** A line for each form of use, after any declaration. Absent where FORTRAN source cannot name the routine. */
  readonly fortran?: string;
  readonly typescript?: TypeScriptCall;
  readonly returns?: string;
  readonly errors: readonly string[];
  /** Sentences on how far the routine can be trusted to match Cray's, and on how it is reached. */
  readonly remarks: readonly string[];
}
