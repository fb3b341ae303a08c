import { describeWithShared, readShared } from '@coslib/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ccs, cexpr, crack, createJob, eexpr, getparam, ppl, readLines } from '../src/index.ts';
import { compileExpression, crackItems, cutSecrets, evaluateExpression } from '../src/library.ts';

const code = (code) => expect.objectContaining({ code });
const L = (text) => Buffer.from(text.padEnd(8, '\0')).readBigUInt64BE();
const packed = (text) => BigUint64Array.from(text.match(/.{1,8}/g), L);
const crackLine = (text, list, flag = 0, keep = 0) =>
  crack(packed(text), packed(text).length, list, list.length, flag, keep);

function jobWith(statement) {
  return Object.assign(createJob(), { statement });
}

describe('cracking', () => {
  test('CCS gives the list of COS', () => {
    const expected = [L('ASSIGN'), 0o17n, L('DN'), 0o7n, L('X'), 0o17n, L('A'), 0o7n, L('FT06'), 0o37n];
    expect([...ccs(jobWith('ASSIGN,DN=X,A=FT06.'))]).toEqual(expected);
    expect([...ccs(jobWith('assign ( dn = x , a=ft06 ) note'))]).toEqual(expected);
    expect(() => ccs(jobWith(`A${',B'.repeat(24)}.`))).toThrow(code('CC003'));
  });

  test.each([
    ['A,B', 'CC001', 3],
    ["A,'B.", 'CC002', 2],
    ['A,B C.', 'CC004', 4],
    ['A,“B”.', 'CC004', 2],
    [',B.', 'CC005', 0],
    ['A,B=(C.', 'CC006', 4],
  ])('%s is %s', (text, code, at) => {
    expect(() => crackItems(text)).toThrow(expect.objectContaining({ code, at }));
  });

  test('any text survives as a literal, and any other text cracks or has its fault within it', () => {
    fc.assert(
      fc.property(fc.string({ unit: fc.constantFrom(..."aB1 ,=:.()'^*") }), (text) => {
        expect(crackItems(`V,K='${text.replaceAll("'", "''")}'.`)[2].text).toBe(text);
        try {
          expect(crackItems(`V,${text}`).at(-1).separator).toBe('.');
        } catch (error) {
          expect(error.at).toBeLessThanOrEqual(text.length + 2);
        }
      }),
    );
  });

  test('CRACK goes on over lines, and gives a status for each fault', () => {
    const list = new BigUint64Array(12);
    expect([crackLine("do,k='ab' ^ note", list), crackLine("  'cdefghi':(1,2).", list, 1)]).toEqual([1, 0]);
    expect([...list.subarray(0, 10)]).toEqual([L('DO'), 15n, L('K'), 7n, L('abcdefgh'), L('i'), 3n, L('1,2'), 31n, 0n]);
    expect([crackLine("A,'b'.", list, 0, 1), list[2]]).toEqual([0, L("'b'")]);
    const faults = ['A,B C.', 'A,B', 'A,B,C,D,E,F,G.', 'A,(B.', 'A'.repeat(81)];
    expect(faults.map((text) => crackLine(text, list))).toEqual([2, 3, 4, 5, 6]);
  });

  describeWithShared('real directives', () => {
    test('those of jinstall all crack', () => {
      const lines = [2, 3, 4].flatMap((file) => [...readLines(readShared('samples/jobs/jinstall.job'), { file })]);
      const list = new BigUint64Array(64);
      expect([lines.length, lines.filter((line) => line.trim() && crackLine(line, list) !== 0)]).toEqual([139, []]);
    });
  });

  test('secrets are cut even from a faulty or continued statement', () => {
    const cut = (...lines) => cutSecrets(lines, new Set(['R', 'W']));
    expect(cut("A,r = x,RR=1,W='a,b.',Q='R'. r=1")).toEqual(["A,r =,RR=1,W=,Q='R'. r="]);
    expect(cut('A(R=ab.cd,W=^', '  ef)')).toEqual(['A(R=,W=^', ')']);
    expect(cut('A DN=X R=(a,b) W=c')).toEqual(['A DN=X R=']);
  });
});

describe('keyword tables', () => {
  const table = BigUint64Array.from(
    [
      [0n, L('FIRST'), -1n, 1n, 1n],
      [L('DN'), -1n, -1n, 2n, 4n],
      [L('T'), L('8'), L('MAX'), 5n, 5n],
      [L('NA'), 0n, 1n, 6n, 6n],
      [L('KEY'), 0n, -1n, 7n + (1n << 61n), 7n],
    ].flat(),
  );

  test('GETPARAM fills values and defaults, and cuts a secret from the echo', () => {
    const values = new BigUint64Array(7).fill(9n);
    const job = jobWith('P,DN=A:B,T,NA,KEY=X.');
    job.log.write(job.statement, 'CSP');
    getparam(job, table, 5, values);
    expect([...values]).toEqual([L('FIRST'), L('A'), L('B'), 0n, L('MAX'), 1n, L('X')]);
    expect(job.log.texts()).toEqual(['P,DN=A:B,T,NA,KEY=.']);
    getparam(jobWith('P,Q,DN=ABCDEFGHI,T=60.'), table, 5, values);
    expect([...values]).toEqual([L('Q'), L('ABCDEFGH'), L('I'), 0n, L('60'), 0n, 0n]);
    expect(() => getparam(job, table, 5, values.subarray(1))).toThrow(code('GP012'));
  });

  test.each([
    ['P.', 'GP003', [1n, L('DN'), 2n]],
    ['P,DN=A:B:C:D.', 'GP006', [2n, L('DN'), 2n]],
    ['P,DN=A,X=1.', 'GP002', [4n, L('X'), 0n]],
    ['P,DN=A,DN=B.', 'GP002', [4n, L('DN'), 2n]],
    ['P,A,B,DN=A.', 'GP009', [4n, L('B'), 0n]],
    ['P,DN=A=B.', 'GP001', [5n, 0n, 0n]],
    ['P,DN=A,NA=1.', 'GP005', [6n, L('NA'), 4n]],
    ['P,DN.', 'GP004', [7n, L('DN'), 2n]],
  ])('%s aborts GETPARAM with %s, and gives PPL a status', (statement, expected, status) => {
    const values = new BigUint64Array(7);
    expect(() => getparam(jobWith(statement), table, 5, values)).toThrow(code(expected));
    const found = new BigUint64Array(3);
    ppl(ccs(jobWith(statement)), table, 5, values, found);
    expect([[...found], values.every((value) => value === 0n)]).toEqual([status, true]);
  });
});

describe('expressions', () => {
  const value = (text) => evaluateExpression(compileExpression(text), () => 5n);

  test.each([
    ['1+2*3', 7n],
    ['10-3-2', 5n],
    ['-7/2', -3n],
    ['2*-x', -10n],
    ['17B+1', 16n],
    ['1 .lt. 2 .and. .not. 3.eq.4', -1n],
    ['6.AND.3.OR.8.XOR.1', 11n],
    ['9223372036854775807+1', -(2n ** 63n)],
    ["'AB'R", 0x4142n],
    ["'A''B'L", L("A'B")],
    ["'YES'.EQ.'YES 'H", -1n],
    ["'LONGER THAN 8'.EQ.'LONGER THAN 9'", 0n],
  ])('%s is %d', (text, expected) => expect(value(text)).toBe(expected));

  test.each([
    ['1+', 'CS050'],
    ['(1', 'CS050'],
    ['1 2', 'CS050'],
    ['8B', 'CS050'],
    ['1.5', 'CS050'],
    ['1/0', 'CS050'],
    ["'A'+1", 'EX002'],
    ['('.repeat(100_000), 'CS046'],
  ])('case %# is refused', (text, expected) => expect(() => value(text)).toThrow(code(expected)));

  test('sums and products agree with bigint arithmetic through CEXPR and EEXPR', () => {
    const term = fc.tuple(fc.constantFrom('+', '-', '*', '/', '* -'), fc.bigInt(1n, 999n));
    fc.assert(
      fc.property(fc.array(term, { maxLength: 5 }), (terms) => {
        const text = `X ${terms.flat().join(' ')}`.replace(/-(?: )(\d+)/g, '- $1').replace(/\* - (\d+)/g, '* (-$1)');
        const table = new BigUint64Array(64);
        cexpr(text, table, 64);
        const expected = new Function('X', `return ${text.replace(/\d+/g, '$&n')}`)(77n);
        expect(eexpr(table, BigUint64Array.of(L('X'), 77n))).toBe(expected);
      }),
    );
  });

  test('CEXPR uses the operator codes of COS, and EEXPR checks its table', () => {
    const table = new BigUint64Array(8);
    expect([cexpr('A.LE.2', table, 8), table[4]]).toEqual([7, 0o44n]);
    expect(() => eexpr(table, BigUint64Array.of())).toThrow(code('EX001'));
    expect(() => eexpr(BigUint64Array.of(0o60n, 0n, 0n), BigUint64Array.of())).toThrow(code('EX004'));
    expect(() => cexpr('1+2', table, 6)).toThrow(code('CS046'));
  });
});
