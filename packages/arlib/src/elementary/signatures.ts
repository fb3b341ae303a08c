// biome-ignore-all lint/performance/noDynamicNamespaceImportAccess: the table holds every function anyway
import type { Signature } from '@coslib/word/signature';
import { declareRows, type Row } from '../cray/rows.ts';
import * as complex from './complex.ts';
import * as double from './double.ts';
import * as real from './real.ts';
import * as vectors from './vectors.ts';
import * as words from './words.ts';

type Name = keyof typeof words;

const SCALARS: Record<Name, Row['run']> = { ...real, ...complex, ...double };
const REAL: Shape = { args: 'real x', result: 'real' };
const COMPLEX: Shape = { args: 'complex z', result: 'complex' };
const DOUBLE: Shape = { args: 'double d', result: 'double' };
const PAIR: Shape = {
  args: 'real x',
  result: 'complex',
  status: 'reconstructed',
  note: 'The order, cosine first, is assumed.',
};

type Shape = Pick<Row, 'args' | 'result' | 'status' | 'note'>;

function row(name: Name, shape: Shape, purpose: string, evidence: Row['evidence'] = 'manual'): Row {
  return {
    name: name.toUpperCase(),
    ...shape,
    purpose,
    evidence,
    run: SCALARS[name],
    vector: vectors[`${name}v`],
    words: words[name],
  };
}

export const elementarySignatures: readonly Signature[] = [
  ...declareRows('logarithm', [
    row('alog', REAL, 'Natural logarithm'),
    row('alog10', REAL, 'Base-10 logarithm', 'public'),
    row('clog', COMPLEX, 'Natural logarithm of a complex number'),
    row('dlog', DOUBLE, 'Natural logarithm in double precision'),
    row('dlog10', DOUBLE, 'Base-10 logarithm in double precision', 'public'),
  ]),
  ...declareRows('exponential', [
    row('exp', REAL, 'Exponential'),
    row('cexp', COMPLEX, 'Exponential of a complex number'),
    row('dexp', DOUBLE, 'Exponential in double precision'),
  ]),
  ...declareRows('square-root', [
    row('sqrt', REAL, 'Square root'),
    row('csqrt', COMPLEX, 'Square root of a complex number'),
    row('dsqrt', DOUBLE, 'Square root in double precision'),
  ]),
  ...declareRows('trigonometric', [
    row('acos', REAL, 'Arccosine'),
    row('asin', REAL, 'Arcsine'),
    row('atan', REAL, 'Arctangent'),
    row('atan2', { args: 'real y; real x', result: 'real' }, 'Angle of a point'),
    row('cos', REAL, 'Cosine'),
    row('sin', REAL, 'Sine'),
    row('coss', PAIR, 'Cosine and sine'),
    row('tan', REAL, 'Tangent', 'public'),
    row('cot', REAL, 'Cotangent'),
    row('ccos', COMPLEX, 'Cosine of a complex number'),
    row('csin', COMPLEX, 'Sine of a complex number'),
    row('dacos', DOUBLE, 'Arccosine in double precision'),
    row('dasin', DOUBLE, 'Arcsine in double precision'),
    row('datan', DOUBLE, 'Arctangent in double precision'),
    row('datan2', { args: 'double dy; double dx', result: 'double' }, 'Angle of a point in double precision'),
    row('dcos', DOUBLE, 'Cosine in double precision'),
    row('dsin', DOUBLE, 'Sine in double precision'),
    row('dtan', DOUBLE, 'Tangent in double precision'),
    row('dcot', DOUBLE, 'Cotangent in double precision'),
  ]),
  ...declareRows('hyperbolic', [
    row('cosh', REAL, 'Hyperbolic cosine'),
    row('sinh', REAL, 'Hyperbolic sine', 'public'),
    row('cossh', PAIR, 'Hyperbolic cosine and sine'),
    row('tanh', REAL, 'Hyperbolic tangent', 'public'),
    row('dcosh', DOUBLE, 'Hyperbolic cosine in double precision'),
    row('dsinh', DOUBLE, 'Hyperbolic sine in double precision'),
    row('dtanh', DOUBLE, 'Hyperbolic tangent in double precision'),
  ]),
  ...declareRows('misc-math', [row('cabs', { args: 'complex z', result: 'real' }, 'Modulus of a complex number')]),
];
