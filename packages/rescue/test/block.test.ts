import { BlockedWriter, MemoryStorage, readLines } from '@coslib/syslib/blocked';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { blockBytes, blockLines, openArchive, readRecordBytes, writeText } from '../src/index.ts';
import { dataset, hexOf, joined, noise, outputOf, pipe, textOf } from './datasets.ts';

function blocked(fill) {
  const storage = new MemoryStorage();
  const writer = new BlockedWriter(storage);
  fill(writer);
  writer.endData();
  return storage.bytes();
}

const linesOf = (bytes) => [...readLines(blocked((writer) => blockLines(pipe(bytes), writer)))];

test('text gives the same records however it was saved', () => {
  const savings = fc.constantFrom(
    (text) => joined(text),
    (text) => joined(`\ufeff${text}`),
    (text) => joined(`${text}\x1a`),
    (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  );
  const property = fc.property(
    fc.array(fc.stringMatching(/^[ a-c]*$/)),
    fc.constantFrom('\n', '\r\n', '\r'),
    fc.boolean(),
    savings,
    (start, end, closed, save) => {
      const lines = [...start, 'last'];
      expect(linesOf(save(lines.join(end) + (closed ? end : '')))).toEqual(lines);
    },
  );
  fc.assert(property);
});

test('a line end may straddle two reads', () => {
  expect(linesOf(joined('x'.repeat(262_143), '\r\ny')).map(({ length }) => length)).toEqual([262_143, 1]);
});

test('bytes that would be misread are refused by line', () => {
  expect(() => linesOf(joined('a\nb\x1b[1m'))).toThrow(/line 2 holds an ESC/);
  expect(() => linesOf(Buffer.from('a', 'utf16le'))).toThrow(/line 1 holds a zero byte/);
});

test('bytes are cut into records', async () => {
  const bytes = noise(300_000, 1);
  const records = readRecordBytes(await openArchive(blocked((writer) => blockBytes(pipe(bytes), writer, 140_000))));
  expect(records.map(({ length }) => length)).toEqual([140_000, 140_000, 20_000]);
  expect(hexOf(joined(...records))).toBe(hexOf(bytes));
});

test('blanks are expanded across block boundaries, and lines are cut to a width', () => {
  const property = fc.asyncProperty(
    fc.integer({ min: 4080, max: 4092 }),
    fc.integer({ min: 1, max: 5000 }),
    async (length, width) => {
      const line = `${'x'.repeat(length)}${' '.repeat(50)}y`;
      const text = await outputOf(dataset([line, '']), {}, (archive, sink) => writeText(archive, sink, { width }));
      expect(textOf(text)).toBe(`${line.match(new RegExp(`.{1,${width}}`, 'g')).join('\n')}\n\n`);
    },
  );
  return fc.assert(property, { numRuns: 40 });
});

test('records are counted within a file if one is named, and otherwise through all', async () => {
  const archive = await openArchive(dataset(['a', 'b'], [], ['c', 'd']));
  const chosen = (selection) => readRecordBytes(archive, selection).map(textOf).join('');
  expect([{ records: { first: 2, last: 3 } }, { file: 3, records: { first: 2 } }, { file: 2 }].map(chosen)).toEqual([
    'bc',
    'd',
    '',
  ]);
  expect(() => chosen({ file: 4 })).toThrow('there is no file 4: the input has 3 files');
  expect(() => chosen({ file: 1, records: { first: 1, last: 3 } })).toThrow(
    'there is no record 3: file 1 has 2 records',
  );
});

test('a first line of at signs does not make a dataset EBCDIC', async () => {
  expect(textOf(await outputOf(dataset(['@@@@@@@@@@', 'text']), {}, writeText))).toBe('@@@@@@@@@@\ntext\n');
});
