import { declareGroup, type Signature } from '@coslib/word/signature';
import { folr, folr2, folr2p, folrn, folrp, solr, solr3, solrn } from './index.ts';

const A = 'integer n; real a(vector(n, inca)); integer inca';
const B = 'real b(vector(n, incb)); integer incb';
const C = 'real c(vector(n, incc)); integer incc';
const SECOND_ORDER = `integer n; real a(vector(if(min(inca, 0), n, n - 2), inca)); integer inca;
  real b(vector(if(min(incb, 0), n, n - 2), incb)); integer incb; inout ${C}`;

export const recurrenceSignatures: readonly Signature[] = [
  ...declareGroup('recurrence', [
    {
      name: 'FOLR',
      run: folr,
      args: `${A}; inout ${B}`,
      evidence: 'manual',
      purpose: 'first-order recurrence, subtracting',
    },
    { name: 'FOLRP', run: folrp, args: `${A}; inout ${B}`, purpose: 'first-order recurrence, adding' },
    {
      name: 'FOLRN',
      run: folrn,
      args: `${A}; ${B}`,
      result: 'real',
      evidence: 'manual',
      status: 'reconstructed',
      note: 'taken to store nothing',
      purpose: 'last term of FOLR',
    },
    { name: 'SOLR', run: solr, args: SECOND_ORDER, evidence: 'manual', purpose: 'second-order recurrence' },
    { name: 'SOLRN', run: solrn, args: SECOND_ORDER, result: 'real', evidence: 'manual', purpose: 'last term of SOLR' },
  ]),
  ...declareGroup(
    'recurrence',
    [
      { name: 'FOLR2', run: folr2, args: `${A}; ${B}; out ${C}`, purpose: 'FOLR into a third vector' },
      { name: 'FOLR2P', run: folr2p, args: `${A}; ${B}; out ${C}`, purpose: 'FOLRP into a third vector' },
      {
        name: 'SOLR3',
        run: solr3,
        args: SECOND_ORDER,
        linkage: [
          { spelling: 'SOLR3', call: 'address' },
          { spelling: 'SOLRN3', call: 'address' },
        ],
        purpose: 'second-order recurrence with an added term',
      },
    ],
    { evidence: 'recalled', status: 'reconstructed', note: 'no source confirms the arguments or the formula' },
  ),
];
