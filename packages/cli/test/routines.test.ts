import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { compile } from '@coslib/cft';
import { findExternal, listRoutines } from '@coslib/cos-kernel/registry';
import { evaluateExtent } from '@coslib/word/signature';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sizeInWords } from '../scripts/sizes.ts';

const COS = fileURLToPath(new URL('../dist/cos.js', import.meta.url));

const routines = (...args) =>
  spawnSync(process.execPath, [COS, 'routines', ...args], { encoding: 'utf8', maxBuffer: 2 ** 26 });
const all = JSON.parse(routines('--json').stdout);
const entry = (name) => all.find((each) => each.name === name);

test('the JSON has every field of the signature tables that it has always had', () => {
  const rows = listRoutines().map((row) => {
    const { name, face, status, group, purpose, evidence, note, needsJob, args, result, linkage } = row;
    const externals = linkage.map(({ spelling }) => spelling);
    return {
      name,
      package: row.package,
      face,
      status,
      group,
      purpose,
      evidence,
      note,
      needsJob,
      args,
      result,
      externals,
    };
  });
  expect(all).toMatchObject(JSON.parse(JSON.stringify(rows)));
});

test('a page has the purpose, both calls, the arguments, the errors and the status', () => {
  const page = routines('sgefa').stdout;
  expect(page).toMatch(/^SGEFA \(scilib, linpack\)\n {2}Factors /);
  expect(page).toContain('FORTRAN\n  CALL SGEFA(a, lda, n, ipvt, info)\n');
  expect(page).toContain(
    "  import { sgefa } from '@coslib/scilib';\n  sgefa(a: Float64Array, lda: number, n: number, ipvt",
  );
  expect(page).toMatch(/ {2}a: inout real; n by n, with leading dimension lda\n {6}\S/);
  expect(page).toMatch(
    /Returns\n {2}`info`[\s\S]*Errors\n {2}`BAD_ARGUMENT`[\s\S]*External names\n {2}SGEFA\n\nStatus/,
  );
  expect(page.split('\n').filter((line) => line.length > 100)).toEqual([]);
});

test('an entry with no export falls back on its row', () => {
  const page = routines('$RWDR').stdout;
  expect(page).toMatch(/Arguments\n {2}dn: in dataset\n[\s\S]*Status\n {2}Reconstructed/);
  expect(page).not.toMatch(/^(FORTRAN|TypeScript)$/m);
});

test('a routine is found by an external name or the name of its vector form', () => {
  for (const name of ['%sin%', 'sinv']) expect(routines(name).stdout).toMatch(/^SIN .*result = SIN\(x\)/s);
});

test("each of the manual's arguments gets the text of its own parameter", () => {
  const parameters = (name) => entry(name).args.map(({ parameter }) => parameter);
  expect(parameters('RS')).toEqual(['nm', 'n', 'a', 'w', 'matz', 'z', 'work', 'work', undefined]);
  expect(parameters('OPENMS')).toEqual(['dn', 'index', 'length', 'it', 'options']);
  expect(parameters('OPEN').filter(Boolean)).toEqual(['unit']);
  expect(entry('OPEN').typescript.extras.map(({ name }) => name)).toEqual(['job', 'options']);
});

test('a statement is shown as one, and a routine that source cannot call has no FORTRAN form', () => {
  const forms = (name) => all.filter((each) => each.name === name).map(({ fortran }) => fortran);
  expect(forms('CLOSE')).toEqual(['CLOSE (UNIT=unit[, IOSTAT=iostat][, ERR=err][, STATUS=status])', undefined]);
  expect(entry('INQUIRE').fortran).toMatch(/^INQUIRE \(UNIT=unit\[.*\)\nINQUIRE \(FILE=file\[/);
  expect([forms('NICV'), forms('CDOTC')]).toEqual([
    [undefined],
    ['COMPLEX CDOTC\nresult = CDOTC(n, cx, incx, cy, incy)'],
  ]);
});

test('every FORTRAN form compiles and links, with all its optional arguments', () => {
  const types = {
    real: 'REAL',
    complex: 'COMPLEX',
    double: 'DOUBLE PRECISION',
    logical: 'LOGICAL',
    text: 'CHARACTER*8',
  };
  const failures = all
    .filter(({ fortran }) => fortran)
    .flatMap(({ name, fortran, args, result }) => {
      // The manual's names for arguments may be too long for FORTRAN, or be those of functions.
      const variable = (word) => (word === 'result' ? 'VALUE' : `V${args.findIndex((arg) => arg.name === word) + 1}`);
      const statements = [
        ...args.map((arg) => `${types[arg.type] ?? 'INTEGER'} ${variable(arg.name)}`),
        // CLOCK, DATE and JDATE give their text in a word.
        `${(result === 'text' && name !== 'CHAR' ? undefined : types[result]) ?? 'INTEGER'} VALUE`,
        ...fortran
          .replace(/[[\]]|\.\.\./g, '')
          .replaceAll('ERR=err', 'ERR=9')
          .replace(/\b[a-z]\w*/g, variable)
          .split('\n'),
      ];
      const lines = statements.map((text) => `      ${text.match(/.{1,60}/g).join('\n     +')}`);
      const { diagnostics, hasErrors, modules } = compile([...lines, '    9 END'].join('\n'));
      if (hasErrors) return [`${name}: ${diagnostics[0].message}`];
      return modules[0].externals
        .filter((spelling) => !findExternal(spelling))
        .map((spelling) => `${name}: ${spelling}`);
    });
  expect(failures).toEqual([]);
});

test('words that name no routine are looked for in the purposes', () => {
  const { status, stdout } = routines('Band eigen');
  expect(status).toBe(0);
  expect(stdout).toMatch(/^RSB +scilib /m);
  expect(stdout).not.toMatch(/^(SGBFA|RS) /m);
});

test('a miss fails and suggests names, and in JSON a search is a miss', () => {
  expect(routines('gefa')).toMatchObject({ status: 1, stdout: '', stderr: expect.stringMatching(/try SGEFA, CGEFA/) });
  expect(routines('eigenvalues', '--json')).toMatchObject({ status: 1, stdout: '[]\n' });
  expect(routines('(').stderr).toBe('cos: there is no routine (; "cos routines" lists them all\n');
});

test.each([
  ['real', '1', '1 element'],
  ['real', 'if(init, 0, n)', 'n elements, used only if init is 0'],
  ['real', 'vector(n, incx)', 'n elements, incx apart'],
  ['real', 'matrix(lda, 2 * ml + mu + 1, n)', '(2 × ml + mu + 1) by n, with leading dimension lda'],
  ['real', 'if(job / 100 % 10, k, 0)', 'k elements, used only if the hundreds digit of job is not 0'],
  ['real', 'if(max(m, 0), n - (m - 1), 0)', 'n - (m - 1) elements, used only if m is positive'],
  ['real', 'n * (n + 1) / 2', 'n × (n + 1) / 2 elements'],
  ['word', '(count + 7) / 8', 'count / 8 words, rounded up'],
  ['word', '(start + count + 6) / 8', '(start + count + 6) / 8 words, rounded down'],
  ['bytes', '*', 'an array, as long as the call needs'],
  ['text', '80', 'up to 80 characters'],
  ['integer', undefined, undefined],
])('%s(%s) is %s', (type, extent, words) => {
  expect(sizeInWords({ type, extent })).toBe(words);
});

test('no size is left as a formula, and one that cannot be put into words stops the build', () => {
  expect(all.flatMap(({ args }) => args.filter(({ size = '' }) => /\w\(|undefined/.test(size)))).toEqual([]);
  expect(() => sizeInWords({ type: 'real', extent: 'cube(n)' })).toThrow(/cube/);
});

test('arithmetic keeps its value when it is put into words', () => {
  const { term } = fc.letrec((tie) => ({
    term: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom('m', 'n', '1', '7'),
      fc.tuple(tie('term'), fc.constantFrom('+', '-', '*'), tie('term')).map((parts) => `(${parts.join(' ')})`),
    ),
  }));
  fc.assert(
    fc.property(term, fc.record({ m: fc.nat(9), n: fc.nat(9) }), (extent, scalars) => {
      const shown = sizeInWords({ type: 'real', extent })
        .replace(/ elements?$/, '')
        .replaceAll('×', '*');
      expect(evaluateExtent(shown, scalars)).toBe(evaluateExtent(extent, scalars));
    }),
  );
});
