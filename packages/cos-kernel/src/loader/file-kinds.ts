// Tells decks, FORTRAN, CAL and binaries apart by how they begin. This loads none of the libraries, so it is quick.
import type { CompileOptions, Diagnostic } from '@coslib/cft';
import type { AssembleOptions } from '@coslib/core-cpu';
import { type ByteSource, type FrontEnd, MemoryStorage } from '@coslib/syslib';
import { readFully } from '@coslib/syslib/blocked';
import { isFileSeparator } from '@coslib/syslib/library';
import { CosError } from '@coslib/word';
import { gunzip, inFile, isGzip, linesOf, looksLikeProgram } from './contents.ts';

/** How to compile a file of FORTRAN: the compiler's options, and these. */
export interface FortranOptions extends Omit<CompileOptions, 'name' | 'include'> {
  /** Where the files of INCLUDE lines are. Without this, INCLUDE is an error. */
  readonly folder?: FrontEnd;
  /** Takes each warning and error. Without this, errors are in the message of what is thrown. */
  readonly onDiagnostic?: (diagnostic: Diagnostic) => void;
}

/** How to assemble a file of CAL: the assembler's options, with the system texts as files. */
export interface CalOptions extends Omit<AssembleOptions, 'name' | 'systemTexts'> {
  readonly systemTextFiles?: readonly ProgramFile[];
}

/** FORTRAN or CAL source, or a relocatable, absolute or library file. Any may be gzipped. */
export interface ProgramFile {
  /** For messages and the load map. */
  readonly name: string;
  readonly contents: string | Uint8Array | ByteSource;
  /** Used if it is FORTRAN. */
  readonly fortran?: FortranOptions;
  /** Used if it is CAL. */
  readonly cal?: CalOptions;
}

type FileKind = 'deck' | 'fortran' | 'cal' | 'binary';

const HEAD_BYTES = 65_536;
const BINARY_NAME = /\.(obj|abs|lib|bin)(\.gz)?$/i;
const FORTRAN_NAME = /\.(f|for|ftn|f77|cft)(\.gz)?$/i;
/** Columns 1 to 6 of a statement's first line, or what a tab makes of them. */
const LABEL_FIELD = /^(?:[ \d]{5}[ 0]|[ \d]{0,5}\t)\s*/;
const ASSIGNMENT = /^[A-Z][\w$@]*\s*(\([^=]*\)\s*)?=/i;
/** How a program unit may begin, once its blanks are gone. */
const FIRST_STATEMENT =
  /^(PROGRAM|SUBROUTINE|FUNCTION|BLOCKDATA|RECURSIVE|IMPLICIT|INTEGER|REAL|DOUBLE|COMPLEX|LOGICAL|CHARACTER|DIMENSION|(TASK)?COMMON|PARAMETER|POINTER|EXTERNAL|INCLUDE|DATA|CALL|PRINT|WRITE|READ|OPEN|FORMAT\(|DO\d)/i;
/** Later FORTRAN started in any column. It is better refused by the compiler than taken for a deck. */
const FREE_HEADING = /^\s*(PROGRAM|SUBROUTINE)\s+\w/i;

function isFortran(line: string): boolean {
  const statement = line.slice(0, 100).replace(LABEL_FIELD, '');
  if (!LABEL_FIELD.test(line)) return FREE_HEADING.test(line);
  return ASSIGNMENT.test(statement) || FIRST_STATEMENT.test(statement.replace(/\s/g, ''));
}

/** By the first line that only one kind could have. A deck's later files say nothing about the deck. */
function kindOfText(lines: Iterable<string>): FileKind | undefined {
  let [hasFortranComments, isPastFirstFile] = [false, false];
  try {
    for (const line of lines) {
      isPastFirstFile ||= isFileSeparator(line) || line.includes('\0');
      hasFortranComments ||= !isPastFirstFile && /^C(\s|$|[-*=])/i.test(line);
      if (!isPastFirstFile && isFortran(line)) return 'fortran';
      if (/^\s*JOB\s*[,(.]/i.test(line)) return 'deck';
      if (/^(\s*IDENT\s|\s+(MACRO|OPDEF)\b)/i.test(line)) return 'cal';
    }
  } catch (error) {
    // The head may stop in the middle of a block or a character.
    if (!(error instanceof CosError)) throw error;
  }
  return hasFortranComments ? 'fortran' : undefined;
}

function headOf(contents: ProgramFile['contents']): Uint8Array {
  const bytes = typeof contents === 'string' ? new TextEncoder().encode(contents.slice(0, HEAD_BYTES)) : contents;
  const source = ArrayBuffer.isView(bytes) ? new MemoryStorage(bytes) : bytes;
  const head = new Uint8Array(HEAD_BYTES);
  return head.subarray(0, readFully(isGzip(source) ? gunzip(source, HEAD_BYTES) : source, head, 0));
}

/** What a file is, by its contents or else by its name. Undefined if neither says. */
export function kindOf({ name, contents }: ProgramFile): FileKind | undefined {
  const head = inFile(name, () => headOf(contents));
  if (typeof contents !== 'string' && looksLikeProgram(head)) return 'binary';
  const kind = kindOfText(linesOf(head));
  if (kind !== undefined) return kind;
  // A name that says binary is believed, so that damage to the first word is reported as that.
  if (BINARY_NAME.test(name)) return 'binary';
  return FORTRAN_NAME.test(name) ? 'fortran' : /\.cal(\.gz)?$/i.test(name) ? 'cal' : undefined;
}

/**
 * Tells a program from a job deck, by how the file begins or else by its name.
 *
 * @param file Its `name` and `contents`.
 * @returns True for FORTRAN, CAL or a binary; false for a deck, and if neither the contents nor the name says.
 */
export function isProgramFile(file: ProgramFile): boolean {
  return (kindOf(file) ?? 'deck') !== 'deck';
}
