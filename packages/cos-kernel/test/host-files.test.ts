import { encodeDataset, MemoryStorage, memoryFrontEnd, readRecords } from '@coslib/syslib';
import { CosError } from '@coslib/word';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { INTEGERS, main, print, run } from './programs.ts';

const DATA = 'X: BSSZ 4';
const show = print('(I6)', [INTEGERS, 'X']);
const read = (unit, end = '') => `CALL $RLI,(=${unit},,,${end},,) | CALL $RLA+3,(X,=1,=1) | CALL $RLF`;
const write = (unit, n) => `CALL $WFI,(=${unit},='(I3)',,,,) | CALL $WFA+3,(=${n},=1,=1) | CALL $WFF`;
const writeWords = (unit, n, rec = '') => `CALL $WUI,(=${unit},,,,,${rec}) | CALL $WUA+3,(=${n},=1,=1) | CALL $WUF`;
const readWords = (unit, rec = '') => `CALL $RUI,(=${unit},,,,,${rec}) | CALL $RUA+3,(X,=1,=1) | CALL $RUF`;
const open = (unit, file, status = 'UNKNOWN', rest = '') => `CALL $OPN,(=${unit},,,='${file} 'Z,='${status} 'Z${rest})`;
const close = (unit, status = 'KEEP') => `CALL $CLS,(=${unit},,,='${status} 'Z)`;

function runWith(code, files, options = {}) {
  const frontEnd = memoryFrontEnd(files);
  const result = run(main(code, DATA), { frontEnd, opensFiles: true, ...options });
  const texts = [...frontEnd.files].map(([name, bytes]) => [name, new TextDecoder().decode(bytes)]);
  return { ...result, bytes: frontEnd.files, files: Object.fromEntries(texts) };
}

/** Gives one piece for each read, as a terminal does. */
function streamOf(pieces, onRead = () => {}) {
  const left = pieces.map((piece) => Buffer.from(piece));
  return {
    read(target) {
      onRead();
      const count = left[0]?.copy(target) ?? 0;
      if (left.length > 0) left[0] = left[0].subarray(count);
      if (left[0]?.length === 0) left.shift();
      return count;
    },
  };
}

describe('input that arrives and output that leaves', () => {
  test('take turns, and the input can be rewound', () => {
    const events = [];
    const code = [write(6, 0), read(5), show, read(5), show, 'CALL $REWF,(=5)', read(5), show].join(' | ');
    const inputStream = streamOf(['1\n', '2\n', '3\n'], () => events.push('read'));
    const { errors, output } = runWith(code, {}, { inputStream, onOutput: (line) => events.push(line.trim()) });
    expect([errors, output, events]).toEqual([[], [], ['0', 'read', '1', 'read', '2', '1']]);
  });

  const echoAll = `MORE: ${read(5, 'AT')} | ${show} | J MORE | AT: CON P.DONE | DONE: S1 0`;

  test('is the same however it is cut, as text or blocked', () => {
    const numbers = fc.array(fc.integer({ min: 0, max: 99_999 }), { maxLength: 900, size: 'max' });
    const forms = fc.constantFrom('\n', '\r\n', 'blocked');
    const check = (values, form, size) => {
      const whole = form === 'blocked' ? encodeDataset([values.map(String)]) : Buffer.from(values.join(form));
      const pieces = Array.from({ length: Math.ceil(whole.length / size) }, (_, i) =>
        whole.subarray(i * size, (i + 1) * size),
      );
      const { errors, output } = runWith(echoAll, {}, { inputStream: streamOf(pieces) });
      expect([errors, output.map(Number)]).toEqual([[], values]);
    };
    fc.assert(fc.property(numbers, forms, fc.integer({ min: 1, max: 300 }), check), { seed: 1985, numRuns: 25 });
  });

  test('a line that is not text is refused when it is reached', () => {
    const { output, message } = runWith(echoAll, {}, { inputStream: streamOf(['1\n2 €\n3\n']) });
    expect([output, message]).toEqual([['     1'], expect.stringMatching(/^\$IN: line 2: .*"€"/)]);
  });

  test('a program that only prints ends when no one reads', () => {
    let lines = 0;
    const { errors } = runWith(`MORE: ${show} | J MORE`, {}, { onOutput: () => ++lines < 3 });
    expect([errors, lines]).toEqual([[], 3]);
  });

  test('poll stops a program, and the error says where', () => {
    const poll = () => {
      throw new CosError('AB024', 'interrupted');
    };
    const { message } = runWith('MORE: A1 A1+1 | J MORE', {}, { poll });
    expect(message).toMatch(/^interrupted\nat \d+[a-d] in MAIN/);
  });
});

describe('a tied file', () => {
  const tie = (...pairs) => ({ tiedFiles: pairs.map(([dataset, file]) => ({ dataset, file })) });

  test('is read, and replaced only if it is written', () => {
    const code = `${read(10)} | ${show} | ${write(11, 7)} | ${write(11, 8)}`;
    const before = { in: '\ufeff5\r\n', out: 'old\nold\nold\n', idle: 'kept' };
    const { output, bytes, files } = runWith(code, before, tie([10, 'in'], [11, 'out'], [12, 'idle'], [13, 'never']));
    expect([output, bytes.get('in').length]).toEqual([['     5'], 6]);
    expect(files).toEqual({ in: '5\r\n', out: '  7\n  8\n', idle: 'kept' });
  });

  test('can take the place of the standard units', () => {
    const printed = [];
    const options = { ...tie([5, 'in'], [6, 'out']), onOutput: (line) => printed.push(line) };
    const { output, files } = runWith(`${read(5)} | ${show}`, { in: '4\n' }, options);
    expect([output, printed, files.out]).toEqual([[], [], '     4\n']);
  });

  test('with unformatted records is a blocked dataset, which a later run reads', () => {
    const { bytes } = runWith(writeWords(1, 258), {}, tie([1, 'u']));
    const records = [...readRecords(new MemoryStorage(bytes.get('u')))].map((record) => [...record.bytes]);
    expect(records).toEqual([[0, 0, 0, 0, 0, 0, 1, 2]]);
    expect(runWith(`${readWords(1)} | ${show}`, { u: bytes.get('u') }, tie([1, 'u'])).output).toEqual(['   258']);
  });

  test('outlives an abort, and what was written goes beside it', () => {
    const code = `${write(1, 1)} | ${close(1)} | ${write(2, 2)} | ERR`;
    const { errors, files } = runWith(code, { a: 'a', b: 'b', 'b.partial': 'p' }, tie([1, 'a'], [2, 'b']));
    expect(files).toEqual({ a: '  1\n', b: 'b', 'b.partial': 'p', 'b.partial2': '  2\n' });
    expect(errors.map(({ code }) => code)).toEqual(['AB058', 'PARTIAL_FILE']);
  });

  test('may stand for any FILE=, and is not deleted', () => {
    const code = `${open(1, '/u/me/x.dat', 'OLD')} | ${read(1)} | ${show} | ${close(1, 'DELETE')}`;
    const { output, files } = runWith(code, { here: '3' }, tie(['/u/me/x.dat', 'here']));
    expect([output, files]).toEqual([['     3'], { here: '3' }]);
  });
});

describe('OPEN', () => {
  test.each(['data.txt', 'results', 'OUT'])('makes %s, and finds it again', (name) => {
    const code = [open(1, name, 'NEW'), write(1, 9), close(1), open(2, name, 'OLD'), read(2), show].join(' | ');
    const { errors, output, files } = runWith(code, {});
    expect([errors, output, files]).toEqual([[], ['     9'], { [name]: '  9\n' }]);
  });

  test('finds a name in lower case, adds to its end, and deletes', () => {
    const append = `${open(1, 'LOG.TXT')} | ${read(1)} | ${write(1, 2)}`;
    const { files } = runWith(`${append} | ${open(2, 'gone')} | ${close(2, 'DELETE')}`, {
      'log.txt': '1\n',
      gone: 'x',
    });
    expect(files).toEqual({ 'log.txt': '1\n  2\n' });
  });

  test('for direct access keeps plain words, even those that look like text', () => {
    const direct = open(1, 'd.bin', 'UNKNOWN', ",='DIRECT 'Z,,=8");
    const { files } = runWith(`${direct} | ${writeWords(1, "'22222222'", '=2')}`, {
      'd.bin': 'aaaaaaaabbbbbbbbccc\nccc\n',
    });
    expect(files).toEqual({ 'd.bin': 'aaaaaaaa22222222ccc\nccc\n' });
  });

  test.each([
    [open(1, 'none.txt', 'OLD'), 'OPEN FT01: there is no file none.txt in the front end'],
    [open(1, 'a.txt', 'NEW'), 'OPEN FT01: a.txt already exists'],
    [`${open(1, 'a.txt')} | ${open(2, './a.txt')}`, 'OPEN FT02: a.txt is already open as FT01'],
    [`${open(1, 'a.txt')} | ${read(1)}`, 'READ a.txt: record 1, column 1'],
  ])('names the file when it refuses: %s', (code, expected) => {
    const { message, files } = runWith(code, { 'a.txt': 'x\n' });
    expect([message, files]).toEqual([expect.stringContaining(expected), { 'a.txt': 'x\n' }]);
  });

  test('reaches no file unless asked to', () => {
    expect(runWith(open(1, 'a.txt'), { 'a.txt': '' }, { opensFiles: false }).code).toBe('IO094');
  });

  test('INQUIRE sees which files exist, and makes none', () => {
    const ask = (name) => `CALL $INQ,(,,,='${name} 'Z,X) | ${show}`;
    const { output, files } = runWith(['a.txt', 'b.txt', 'b', 'b'].map(ask).join(' | '), { 'a.txt': '' });
    expect([output.map(Number), files]).toEqual([[-1, 0, 0, 0], { 'a.txt': '' }]);
  });
});
