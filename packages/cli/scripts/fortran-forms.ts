// How FORTRAN source names a routine: by a CALL, as a function, or by a statement that the compiler turns into a call.
import { findExternal, type Routine } from '@coslib/cos-kernel/registry';
import type { Argument, ValueType } from '@coslib/word/signature';

/** What a row of the signature table cannot say: the forms to show, and the meaning of arguments that TypeScript lacks. */
interface Exception {
  readonly forms?: readonly string[];
  readonly meanings?: Readonly<Record<string, string>>;
}

const STATEMENTS = ['OPEN', 'CLOSE', 'INQUIRE'];

const RANGES = '(first1, last1, format1[, first2, last2, format2]...)';
const EXCESS = { excess: 'Pass nothing here: it catches a ninth range.' };
const STAT = 'Receives 0. Only FORTRAN has the long form.';

const EXCEPTIONS: Readonly<Record<string, Exception>> = {
  GETPOS: {
    forms: ['INTEGER GETPOS', 'result = GETPOS(dn)', 'result = GETPOS(dn, len, pa[, stat])'],
    meanings: { len: 'The words of `pa`: at least 1.', pa: 'Receives the position in its first word.', stat: STAT },
  },
  SETPOS: {
    forms: ['CALL SETPOS(dn, pos)', 'CALL SETPOS(dn, len, pa[, stat])'],
    meanings: {
      pa: 'The position, in its first word. The second argument is then `len`, its words: at least 1.',
      stat: STAT,
    },
  },
  DUMP: { forms: [`CALL DUMP${RANGES}`], meanings: EXCESS },
  PDUMP: { forms: [`CALL PDUMP${RANGES}`], meanings: EXCESS },
  DRIVER: { meanings: { status: 'Never set.' } },
  TSKLIST: { meanings: { dn: 'The dataset or unit on which a Cray program gets the list. Default `$OUT`.' } },
};

const TYPE_STATEMENTS: Readonly<Partial<Record<ValueType, string>>> = {
  integer: 'INTEGER',
  integer64: 'INTEGER',
  real: 'REAL',
  complex: 'COMPLEX',
  double: 'DOUBLE PRECISION',
  logical: 'LOGICAL',
};

const isStatement = (routine: Routine): boolean => routine.package === 'iolib' && STATEMENTS.includes(routine.name);

function listOf(args: readonly Argument[], spell: (arg: Argument) => string): string {
  return args
    .map((arg, i) => {
      const item = `${i > 0 ? ', ' : ''}${spell(arg)}`;
      return arg.optional ? `[${item}]` : item;
    })
    .join('');
}

function statementForms({ name, args }: Routine): string[] {
  const specifier = ({ name }: Argument): string => `${name.toUpperCase()}=${name}`;
  // INQUIRE asks about a unit or a file, and not both.
  const subjects = args.filter((arg) => arg.name === 'unit' || (name === 'INQUIRE' && arg.name === 'file'));
  const others = args.filter((arg) => !subjects.includes(arg));
  return subjects.map((subject) => `${name} (${listOf([{ ...subject, optional: false }, ...others], specifier)})`);
}

function callForms({ name, args, result }: Routine): string[] {
  const list = listOf(args, ({ name, type }) => `${name}${type === 'keywords' ? '...' : ''}`);
  if (!result) return [`CALL ${name}${list === '' ? '' : `(${list})`}`];
  // Undeclared, a function has the type that its first letter implies, and its value would be misread.
  const [type, implied] = [TYPE_STATEMENTS[result], /^[I-N]/.test(name) ? 'INTEGER' : 'REAL'];
  return [...(type && type !== implied ? [`${type} ${name}`] : []), `result = ${name}(${list})`];
}

function isNamedInSource(routine: Routine): boolean {
  const { name, face, result } = routine;
  if (!/^[A-Z][A-Z\d]*$/.test(name)) return false;
  const bound = findExternal(name);
  // A function with only a call by value is intrinsic: the compiler spells its external name for itself.
  if (bound === undefined) return face === 'export' && result !== undefined;
  return bound.routine === routine && (face === 'export' || bound.linkage.call === 'address');
}

/** The lines that show a routine's use, or undefined if FORTRAN source cannot name it. */
export function fortranForms(routine: Routine): string | undefined {
  if (!isNamedInSource(routine)) return undefined;
  const forms = isStatement(routine)
    ? statementForms(routine)
    : (EXCEPTIONS[routine.name]?.forms ?? callForms(routine));
  return forms.join('\n');
}

/** The meaning of an argument that has no twin among the export's parameters, where the export cannot give it. */
export function fortranMeaning(routine: Routine, { name, direction }: Argument): string | undefined {
  if (!isStatement(routine)) return EXCEPTIONS[routine.name]?.meanings?.[name];
  const isInquiry = routine.name === 'INQUIRE';
  if (name === 'err') return 'The label of the statement at which to go on after an error.';
  if (name === 'iostat' && isInquiry) return "Receives 0, or an error's number. TypeScript throws the error instead.";
  if (direction === 'out' || (name === 'unit' && !isInquiry)) return undefined;
  return `In TypeScript it is \`${isInquiry ? 'about' : 'options'}.${name}\`.`;
}
