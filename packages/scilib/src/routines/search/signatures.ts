import { declareGroup, type RoutineDeclaration, type Signature } from '@coslib/word/signature';
import * as search from './index.ts';

type Run = Signature['run'];

const vectorOf = (type: string): string => `integer n; ${type} x(vector(n, incx)); integer incx`;

/** The ISRCH and the WHEN routine of one relation. */
function pair(suffix: string, first: Run, all: Run, type: string, relation: string): RoutineDeclaration[] {
  const args = `${vectorOf(type)}; ${type} target`;
  const element = `${type.replace('64', '')} ${relation} the target`;
  return [
    { name: `ISRCH${suffix}`, run: first, args, result: 'integer', purpose: `position of the first ${element}` },
    {
      name: `WHEN${suffix}`,
      run: all,
      args: `${args}; out integer index(n); out integer nval`,
      purpose: `position of every ${element}`,
    },
  ];
}

const COUNT = { args: vectorOf('word'), result: 'integer' } as const;
const SIGN_BIT = { status: 'reconstructed', note: 'a word is taken as true if its sign bit is set' } as const;
const PLACES = 'out integer index; out integer iwhere; inout integer inum';

export const searchSignatures: readonly Signature[] = declareGroup('search', [
  { name: 'IILZ', run: search.iilz, ...COUNT, purpose: 'number of leading zero words' },
  { name: 'ILLZ', run: search.illz, ...COUNT, ...SIGN_BIT, purpose: 'number of leading false words' },
  { name: 'ILSUM', run: search.ilsum, ...COUNT, ...SIGN_BIT, purpose: 'number of true words' },
  {
    name: 'ISEARCH',
    run: search.isearch,
    args: `${vectorOf('word')}; word target`,
    result: 'integer',
    evidence: 'manual',
    purpose: 'older name of ISRCHEQ',
  },
  ...pair('EQ', search.isrcheq, search.wheneq, 'word', 'equal to'),
  ...pair('NE', search.isrchne, search.whenne, 'word', 'unequal to'),
  ...pair('FLT', search.isrchflt, search.whenflt, 'real', 'below'),
  ...pair('FLE', search.isrchfle, search.whenfle, 'real', 'at or below'),
  ...pair('FGT', search.isrchfgt, search.whenfgt, 'real', 'above'),
  ...pair('FGE', search.isrchfge, search.whenfge, 'real', 'at or above'),
  ...pair('ILT', search.isrchilt, search.whenilt, 'integer64', 'below'),
  ...pair('ILE', search.isrchile, search.whenile, 'integer64', 'at or below'),
  ...pair('IGT', search.isrchigt, search.whenigt, 'integer64', 'above'),
  ...pair('IGE', search.isrchige, search.whenige, 'integer64', 'at or above'),
  {
    name: 'OSRCHI',
    run: search.osrchi,
    args: `integer n; integer64 iarray(vector(n, inc)); integer inc; integer64 itarget; ${PLACES}`,
    purpose: 'locate a target in sorted integers',
  },
  {
    name: 'OSRCHF',
    run: search.osrchf,
    args: `integer n; real array(vector(n, inc)); integer inc; real target; ${PLACES}`,
    purpose: 'locate a target in sorted reals',
  },
]);
