// A substring starts anywhere in a word, also for the routines that take their bytes packed in words.
import { bytesFromWords, packCharacters } from '@coslib/word';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runOn } from './trial-calls.ts';

const TEXT = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ012345';

/** An argument is an address, or `[offset, length]` in the text. Gives the text afterwards, S1 and the word N. */
function call(name, args, text = TEXT) {
  const words = args.map((argument) =>
    Array.isArray(argument)
      ? `VWD 17/0,17/${8 * argument[1]},6/${8 * (argument[0] % 8)},24/T+${argument[0] >> 3}`
      : `CON ${argument}`,
  );
  const code = `EXT ${name} | A6 LIST | R ${name} | S, S1 | J DONE | LIST: CON ${args.length} | ${words.join(' | ')} | DONE: A1 0`;
  const { T, S, N } = runOn(code, { T: [...packCharacters(text)], S: [0n], N: [0n] });
  const after = String.fromCharCode(...bytesFromWords(BigUint64Array.from(T)));
  return { text: after, result: Number(BigInt.asIntN(64, S[0])), n: Number(N[0]) };
}

test('STRMOV, MOVBIT and MVC count from the first character, however their fields overlap', () => {
  const [offset, position] = [fc.nat(15), fc.integer({ min: 1, max: 4 })];
  const property = fc.property(offset, position, offset, position, fc.nat(12), (a, from, b, to, count) => {
    const twin = (isLive) => {
      const characters = [...TEXT];
      for (let i = -1; i < count - 1; i++) characters[b + to + i] = (isLive ? characters : TEXT)[a + from + i];
      return characters.join('');
    };
    const [source, dest] = [
      [a, 16],
      [b, 16],
    ];
    expect([
      call('STRMOV', [source, `=${from}`, `=${count}`, dest, `=${to}`]).text,
      call('MOVBIT', [source, `=${8 * from - 7}`, `=${8 * count}`, dest, `=${8 * to - 7}`]).text,
      call('MVC', [source, `=${from}`, dest, `=${to}`, `=${count}`]).text,
    ]).toEqual([twin(false), twin(false), twin(true)]);
  });
  fc.assert(property, { numRuns: 30, examples: [[2, 1, 3, 1, 12]] });
});

test('so do the routines that read, search, compare and convert', () => {
  expect(call('IGTBYT', [[3, 8], '=2']).result).toBe('E'.charCodeAt(0));
  expect(call('FINDCH', [[9, 2], '=2', [5, 20], '=1', '=20', 'N']).n).toBe(5);
  expect(call('KOMSTR', [[1, 3], '=1', '=3', [12, 3], '=1'], 'xCOSyyyyzzzzCOSw').result).toBe(0);
  expect(call('CHCONV', [[27, 3], '=1', '=3', 'N']).n).toBe(123);
  expect(call('DTB', [[3, 8]], 'ABC00001985DEFGH').result).toBe(1985);
});

test('and those that store, which leave the neighbours alone', () => {
  expect(call('PUTBYT', [[6, 4], '=3', '=42']).text).toBe(TEXT.replace('I', '*'));
  expect(call('BICONZ', ['=7', [5, 6], '=2', '=4']).text).toBe(TEXT.replace('GHIJ', '0007'));
  expect(call('USCCTI', [[1, 2], [15, 2], '=1', '=2', '=8']).text).toBe(TEXT.replace('PQ', '\xc2\xc3'));
});
