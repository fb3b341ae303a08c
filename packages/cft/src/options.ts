// The options of a compilation, as users give them and as the stages read them.
import { CosError } from '@coslib/word';
import { badArgument, checkRange, checkText, describeValue } from '@coslib/word/library';

/** A file of FORTRAN. */
export interface SourceFile {
  /** What messages and tracebacks call it. */
  readonly name: string;
  readonly text: string;
}

/** The CFT statement's options, under longer names. */
export interface CompileOptions {
  /** What messages and tracebacks call the source. Default `$IN`. */
  readonly name?: string;
  /**
   * Finds the file of an INCLUDE line, given the name in its quotes and the name of the file that holds the line.
   * It throws an error that says why if it cannot. Without this function, INCLUDE is an error.
   */
  readonly include?: (name: string, from: string) => SourceFile;
  /** Letters to turn on, as with `ON=`. Those of `CELPRSTUV` are on unless turned off. */
  readonly on?: string;
  /** Letters to turn off, as with `OFF=`. */
  readonly off?: string;
  /** `ALLOC=`: with `stack`, each call has its own copy of the variables that are not in SAVE or DATA. */
  readonly allocation?: 'static' | 'stack';
  /** `TRUNC=`: the low bits to clear in each floating-point result, from 0 to 47. */
  readonly truncate?: number;
  /** `SAVEALL`: every variable is static, even with a stack. */
  readonly saveAll?: boolean;
  /** `INDEF`: variables on the stack start with a value that makes floating-point arithmetic fail. */
  readonly indefinite?: boolean;
  /** `ANSI`: warn of what is not in the 1978 standard. */
  readonly ansi?: boolean;
  /** With false, neither optimise nor vectorise. */
  readonly optimise?: boolean;
  /** `E=`: the highest level of message to leave out: 1 comment, 2 note, 3 caution (the default), 4 warning. */
  readonly hiddenLevel?: number;
  /** `AIDS=`: whether the listing says why a loop was not vectorised. It does by default. */
  readonly explainLoops?: boolean;
  /** Make a listing. */
  readonly listing?: boolean;
  /** Write the code as CAL. */
  readonly cal?: boolean;
  /** For the listing's headings. The default is now. */
  readonly date?: Date;
  /** For the listing. Default 60. */
  readonly linesPerPage?: number;
}

export interface Settings extends Required<Omit<CompileOptions, 'on' | 'off' | 'include'>> {
  readonly include: CompileOptions['include'];
  /** The letters that are on, in alphabetical order. */
  readonly letters: string;
  /** P: DOUBLE PRECISION has two words, and is not just REAL. */
  readonly doubleIsDouble: boolean;
  /** R */
  readonly roundsProducts: boolean;
  /** J */
  readonly oneTripLoops: boolean;
  /** O */
  readonly checksBounds: boolean;
  /** F */
  readonly tracesFlow: boolean;
  /** E */
  readonly obeysDirectives: boolean;
  /** V */
  readonly vectorises: boolean;
  /** Q */
  readonly givesUp: boolean;
}

const LETTERS = 'ABCDEFGHIJLNOPQRSTUVWXZ';
const DEFAULT_LETTERS = 'CELPRSTUV';

function lettersOf(keyword: string, given: string = ''): string {
  checkText('compile', keyword.toLowerCase(), given);
  const letters = given.toUpperCase();
  const unknown = [...letters].find((letter) => !LETTERS.includes(letter));
  if (unknown === undefined) return letters;
  throw new CosError('BAD_ARGUMENT', `${keyword} takes letters from ${LETTERS}, not ${describeValue(unknown)}`);
}

export function settingsOf(options: CompileOptions): Settings {
  const { name = '$IN', allocation = 'static', truncate = 0, hiddenLevel = 3, linesPerPage = 60 } = options;
  const [on, off] = [lettersOf('ON', options.on), lettersOf('OFF', options.off)];
  const both = [...on].find((letter) => off.includes(letter));
  if (both) throw new CosError('BAD_ARGUMENT', `${both} is in both ON and OFF`);
  if (allocation !== 'static' && allocation !== 'stack')
    throw badArgument('compile', `allocation must be 'static' or 'stack', not ${describeValue(allocation)}`);
  checkText('compile', 'name', name);
  checkRange('compile', 'truncate', truncate, 0, 47);
  checkRange('compile', 'hiddenLevel', hiddenLevel, 0, 5);
  checkRange('compile', 'linesPerPage', linesPerPage, 1);
  const letters = [...LETTERS].filter((letter) => (DEFAULT_LETTERS + on).includes(letter) && !off.includes(letter));
  const optimise = options.optimise ?? true;
  return {
    name,
    include: options.include,
    allocation,
    truncate,
    hiddenLevel,
    linesPerPage,
    optimise,
    saveAll: options.saveAll ?? false,
    indefinite: options.indefinite ?? false,
    ansi: options.ansi ?? false,
    explainLoops: options.explainLoops ?? true,
    listing: options.listing ?? false,
    cal: options.cal ?? false,
    date: options.date ?? new Date(),
    letters: letters.join(''),
    doubleIsDouble: letters.includes('P'),
    roundsProducts: letters.includes('R'),
    oneTripLoops: letters.includes('J'),
    checksBounds: letters.includes('O'),
    tracesFlow: letters.includes('F'),
    obeysDirectives: letters.includes('E'),
    vectorises: optimise && letters.includes('V'),
    givesUp: letters.includes('Q'),
  };
}
