// Every function whose accuracy is promised, with its reference, its arguments and its bound.
import { seededRandom } from '@coslib/testing/random';
import * as plain from '../../src/index.ts';
import * as onWords from '../../src/words.ts';
import { DOMAINS, drawComplex, drawComplexPower, drawPower } from './arguments.ts';
import { FORMATS } from './formats.ts';
import { COMPLEX_FUNCTIONS, REAL_FUNCTIONS, Real } from './reference.ts';

const REFERENCES = { ...REAL_FUNCTIONS, ...COMPLEX_FUNCTIONS };
const UNARY = {
  log: 'positive',
  log10: 'positive',
  sqrt: 'positive',
  exp: 'exponent',
  sin: 'angle',
  cos: 'angle',
  tan: 'angle',
  cot: 'angle',
  asin: 'unit',
  acos: 'unit',
  atan: 'any',
  cosh: 'hyperbolic',
  sinh: 'hyperbolic',
  tanh: 'hyperbolic',
};

const drawFrom = (domain, random, range, turn) => DOMAINS[domain][turn % DOMAINS[domain].length](random, range);
const one = (domain) => (random, range, turn) => [drawFrom(domain, random, range, turn)];
const two = (first, second) => (random, range, turn) => [
  drawFrom(first, random, range, turn),
  drawFrom(second, random, range, Math.floor(random() * 60)),
];
/** Every third pair agrees in its leading bits, or all but its sign, so that sums and differences cancel. */
function operands(random, range, turn) {
  const [a, b] = two('moderate', 'moderate')(random, range, turn);
  if (turn % 7 === 6)
    return [
      [a[0], -1000],
      [b[0], turn % 2 ? -1000 : -200],
    ];
  if (turn % 7 === 5)
    return [
      [a[0], 1010],
      [b[0] + Math.sign(b[0]), 2],
    ];
  return turn % 3 ? [a, b] : [a, [turn % 2 ? a[0] : -a[0], a[1]]];
}
const asPoint = (draw) => (random, range, turn) => [draw(random, range, turn)];

/** [name, reference, formats of the arguments, format of the result, draw] for one precision of the real functions. */
function realCases(prefix, format) {
  const named = (name) => (prefix || !name.startsWith('log') ? prefix + name : `a${name}`);
  const letter = prefix || 'r';
  return [
    ...Object.entries(UNARY).map(([name, domain]) => [named(name), name, [format], format, one(domain)]),
    [named('atan2'), 'atan2', [format, format], format, two('any', 'any')],
    [`${letter}to${letter}`, 'power', [format, format], format, (...draw) => drawPower(...draw, false)],
    [`${letter}toi`, 'power', [format, 'integer'], format, (...draw) => drawPower(...draw, true)],
  ];
}

function casesOf(real, double, complex) {
  const powers = (part) => (random, _, turn) => {
    const [base, power] = drawComplexPower(random, turn);
    return [base, part(power)];
  };
  return {
    real: [...realCases('', real), ['cabs', 'cabs', [complex], real, asPoint(drawComplex)]],
    double: [
      ...realCases('d', double),
      ['dtor', 'power', [double, real], double, (...draw) => drawPower(...draw, false)],
    ],
    complex: [
      ['clog', 'clog', [complex], complex, asPoint(drawComplex)],
      ['csqrt', 'csqrt', [complex], complex, asPoint(drawComplex)],
      ['cexp', 'cexp', [complex], complex, asPoint(two('exponent', 'angle'))],
      ['csin', 'csin', [complex], complex, asPoint(two('angle', 'hyperbolic'))],
      ['ccos', 'ccos', [complex], complex, asPoint(two('angle', 'hyperbolic'))],
      ['ctoc', 'cpower', [complex, complex], complex, powers((power) => power)],
      ['ctor', 'cpower', [complex, real], complex, powers(([re]) => re)],
      ['ctoi', 'cpower', [complex, 'integer'], complex, powers(([[re]]) => Math.round(re))],
    ],
  };
}

const arithmetic = (format, names) =>
  ['add', 'subtract', 'multiply', 'divide'].map((reference, i) => [
    names[i],
    reference,
    [format, format],
    format,
    operands,
  ]);

const inBinary64 = casesOf('real', 'double', 'complex');
const inWords = casesOf('crayReal', 'crayDouble', 'crayComplex');

/** `bound` is in the unit of the result's format. */
export const GROUPS = [
  { title: 'real', library: plain, bound: 1, cases: inBinary64.real },
  { title: 'complex', library: plain, bound: 4, cases: inBinary64.complex },
  {
    title: 'double',
    library: plain,
    bound: 1,
    cases: [...inBinary64.double, ...arithmetic('double', ['dadd', 'dsub', 'dmul', 'ddiv'])],
  },
  { title: 'triple', library: plain, bound: 1, cases: arithmetic('triple', ['tadd', 'tsub', 'tmlt', 'tdiv']) },
  { title: 'real on words', library: onWords, bound: 1, cases: inWords.real },
  { title: 'complex on words', library: onWords, bound: 1, cases: inWords.complex },
  { title: 'double on words', library: onWords, bound: 1, cases: inWords.double },
];

const modulus = (parts) => Real.hypot(...parts.map((part) => part.toSD(30)));

/** The largest error in `count` seeded calls, and the arguments that gave it. */
export function worstError(library, [name, reference, inputs, output, draw], count, seed = 1985) {
  const random = seededRandom(seed);
  const result = FORMATS[output];
  let worst = { error: 0, args: [] };
  for (let turn = 0; turn < count; turn++) {
    const args = draw(random, result.range, turn).map((drawn, i) => FORMATS[inputs[i]].make(drawn, random));
    const truth = [REFERENCES[reference](...args.map((arg, i) => FORMATS[inputs[i]].value(arg)))].flat();
    const actual = [result.value(library[name](...args))].flat();
    const distance = modulus(truth.map((part, i) => part.minus(actual[i])));
    const error = distance.div(result.unit(modulus(truth))).toNumber();
    if (!(error <= worst.error)) worst = { error, args };
    if (Number.isNaN(error)) break;
  }
  return worst;
}
