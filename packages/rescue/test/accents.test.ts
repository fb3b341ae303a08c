import { encodeDataset, MemoryStorage } from '@coslib/syslib/blocked';
import { expect, test } from 'vitest';
import { openArchive, writeText } from '../src/index.ts';

async function printed(records, options) {
  const sink = new MemoryStorage();
  writeText(await openArchive(encodeDataset([records])), sink, options);
  return Buffer.from(sink.bytes());
}

test('records in Latin-1 and in UTF-8 both come out as UTF-8, however long', async () => {
  const lines = ['Été à Noël,     où ça', 'plain', `x${'déjà vu '.repeat(20_000)}`];
  const expected = `${lines.join('\n')}\n`;
  expect((await printed(lines)).toString()).toBe(expected);
  expect((await printed(lines.map((line) => Buffer.from(line)))).toString()).toBe(expected);
});

test('a width counts characters, and a code that is given copies the bytes', async () => {
  expect((await printed([Buffer.from('aéé€b')], { width: 2 })).toString()).toBe('aé\né€\nb\n');
  expect([...(await printed(['é'], { code: 'ascii' }))]).toEqual([0xe9, 10]);
});
