// The intrinsic functions, as data.
import type { Operator, Type } from './unit.ts';

/** In line, or by a call of the library entry with this name for each type of argument. */
export type Method = Operator | Readonly<Partial<Record<Type, string>>>;

export interface Intrinsic {
  /** The types that its arguments may have. They must all have the same one. `word` is any one word. */
  readonly takes: readonly Type[] | 'word';
  readonly least: number;
  readonly most: number;
  /** By default that of its arguments. */
  readonly gives?: Type;
  readonly method: Method;
  readonly isStandard: boolean;
}

const [I, R, D, C] = ['integer', 'real', 'double', 'complex'] as const;
const ANY_COUNT = Number.POSITIVE_INFINITY;

type Specific = readonly [name: string, takes: Type, gives?: Type];
type Family = readonly [
  generic: string,
  takes: readonly Type[],
  count: number,
  method: Method,
  specifics: readonly Specific[],
  gives?: Type,
];

/** A function whose library entries, named for real, double and complex, are also its specific names. */
function library(generic: string, count: number, ...names: string[]): Family {
  const types = [R, D, C].slice(0, names.length);
  const entries = types.map((type, i) => [type, names[i]] as const);
  return [generic, types, count, Object.fromEntries(entries), entries.map(([type, name]) => [name, type])];
}

function standardFamilies(): Family[] {
  const extremes = (name: 'MAX' | 'MIN'): Specific[] => [
    [`${name}0`, I],
    [`A${name}1`, R],
    [`D${name}1`, D],
    [`A${name}0`, I, R],
    [`${name}1`, R, I],
  ];
  return [
    [
      'INT',
      [I, R, D, C],
      1,
      'convert',
      [
        ['IFIX', R],
        ['IDINT', D],
      ],
      I,
    ],
    [
      'REAL',
      [I, R, D, C],
      1,
      'convert',
      [
        ['FLOAT', I],
        ['SNGL', D],
      ],
      R,
    ],
    ['DBLE', [I, R, D, C], 1, 'convert', [['DFLOAT', I]], D],
    ['NINT', [R, D], 1, { real: 'NINT', double: 'IDNINT' }, [['IDNINT', D]], I],
    [
      'ABS',
      [I, R, D, C],
      1,
      'abs',
      [
        ['IABS', I],
        ['DABS', D],
        ['CABS', C],
      ],
    ],
    [
      'MOD',
      [I, R, D],
      2,
      'remainder',
      [
        ['AMOD', R],
        ['DMOD', D],
      ],
    ],
    [
      'SIGN',
      [I, R, D],
      2,
      'sign',
      [
        ['ISIGN', I],
        ['DSIGN', D],
      ],
    ],
    [
      'DIM',
      [I, R, D],
      2,
      'excess',
      [
        ['IDIM', I],
        ['DDIM', D],
      ],
    ],
    ['MAX', [I, R, D], ANY_COUNT, 'max', extremes('MAX')],
    ['MIN', [I, R, D], ANY_COUNT, 'min', extremes('MIN')],
    ['DPROD', [R], 2, { real: 'DPROD' }, [], D],
    ['AIMAG', [C], 1, 'imaginary', [], R],
    ['CONJG', [C], 1, 'conjugate', []],
    ['LEN', ['character'], 1, 'length', [], I],
    ['ICHAR', ['character'], 1, 'code', [], I],
    ['CHAR', [I], 1, 'character', [], 'character'],
    ['INDEX', ['character'], 2, { character: 'INDEX' }, [], I],
    ['LGE', ['character'], 2, '.GE.', [], 'logical'],
    ['LGT', ['character'], 2, '.GT.', [], 'logical'],
    ['LLE', ['character'], 2, '.LE.', [], 'logical'],
    ['LLT', ['character'], 2, '.LT.', [], 'logical'],
    library('AINT', 1, 'AINT', 'DINT'),
    library('ANINT', 1, 'ANINT', 'DNINT'),
    library('LOG', 1, 'ALOG', 'DLOG', 'CLOG'),
    library('LOG10', 1, 'ALOG10', 'DLOG10'),
    library('ATAN2', 2, 'ATAN2', 'DATAN2'),
    ...['SQRT', 'EXP', 'SIN', 'COS'].map((name) => library(name, 1, name, `D${name}`, `C${name}`)),
    ...['TAN', 'ASIN', 'ACOS', 'ATAN', 'SINH', 'COSH', 'TANH', 'COT'].map((name) => library(name, 1, name, `D${name}`)),
  ];
}

/** CFT's functions on words: name, count of arguments, operator and type. */
const ON_WORDS: readonly (readonly [string, number, Operator, Type?])[] = [
  ['AND', 2, 'and'],
  ['OR', 2, 'or'],
  ['XOR', 2, 'xor'],
  ['NEQV', 2, 'xor'],
  ['EQV', 2, 'eqv'],
  ['COMPL', 1, 'not'],
  ['SHIFT', 2, 'rotate'],
  ['SHIFTL', 2, 'shiftLeft'],
  ['SHIFTR', 2, 'shiftRight'],
  ['MASK', 1, 'mask'],
  ['CSMG', 3, 'merge'],
  ['LEADZ', 1, 'leadingZeros', I],
  ['POPCNT', 1, 'countOnes', I],
  ['POPPAR', 1, 'parity', I],
  ['INT24', 1, 'int24', I],
  ['LINT', 1, 'copy', I],
  ['CVMGT', 3, 'ifMinus'],
  ['CVMGM', 3, 'ifMinus'],
  ['CVMGP', 3, 'ifMinus'],
  ['CVMGZ', 3, 'ifZero'],
  ['CVMGN', 3, 'ifZero'],
];

function makeTable(): Map<string, Intrinsic> {
  const table = new Map<string, Intrinsic>();
  for (const [generic, takes, count, method, specifics, gives] of standardFamilies()) {
    const shared = { least: Math.min(count, 2), most: count, method, isStandard: generic !== 'COT' };
    for (const [name, type, own] of specifics) table.set(name, { ...shared, takes: [type], gives: own ?? gives });
    table.set(generic, { ...shared, takes, gives });
  }
  for (const [name, count, method, gives = 'boolean'] of ON_WORDS)
    table.set(name, { takes: 'word', least: count, most: count, method, gives, isStandard: false });
  table.set('CMPLX', { takes: [I, R, D, C], least: 1, most: 2, method: 'complex', gives: C, isStandard: true });
  table.set('LOC', { takes: 'word', least: 1, most: 1, method: 'location', gives: I, isStandard: false });
  table.set('NUMARG', { takes: 'word', least: 0, most: 0, method: 'argumentCount', gives: I, isStandard: false });
  table.set('RANF', { takes: 'word', least: 0, most: 1, method: { boolean: 'RANF' }, gives: R, isStandard: false });
  return table;
}

let table: Map<string, Intrinsic> | undefined;

export function intrinsicNamed(name: string): Intrinsic | undefined {
  table ??= makeTable();
  return table.get(name);
}

/** Ordinary externals of the library whose types the compiler knows, whatever their initials or IMPLICIT say. */
export const LIBRARY_TYPES: Readonly<Partial<Record<string, Type>>> = {
  SECOND: R,
  TIMEF: R,
  RTC: R,
  IRTC: I,
  RANGET: R,
  RANSET: R,
  DATE: 'boolean',
  JDATE: 'boolean',
  CLOCK: 'boolean',
  UNIT: R,
  EOF: R,
  LENGTH: I,
  IEOF: I,
  IOSTAT: I,
  GETPOS: I,
};
