import { createJob } from '@coslib/syslib';
import { expect, test } from 'vitest';
import { parseNamelist, readNamelist } from '../src/index.ts';

const read = (input, variables) => readNamelist(createJob({ input }), 5, 'G', variables);

test('substrings of scalars, elements and sections', () => {
  const input = " &G S(2:3)='xyz', S(:1)='', A(2)(2:2)='q', B(1:2)(3:)='m','n' /";
  const expected = { s: ' xyd', a: ['ab', 'cq'], b: ['12m ', '56n '] };
  expect(read(input, { s: 'abcd', a: ['ab', 'cd'], b: ['1234', '5678'] })).toEqual(expected);
  expect(parseNamelist("&G S(1)='abcd' S(1)(2:3)='x' S(2)(3:)='y' /")[0].values).toEqual({ S: ['ax d', '  y'] });
});

test.each([
  ["S(2:5)='x'", /S has 4 characters/],
  ["S(2)='x'", /substring is written/],
  ["N(1)(1:2)='x'", /N is not CHARACTER/],
])('%s is refused', (assignment, message) => {
  expect(() => read(` &G ${assignment} /`, { s: 'abcd', n: [1] })).toThrow(message);
});

test('an opener with nothing after it costs no group, but a group that is cut short is an error', () => {
  const names = (text) => parseNamelist(text).map(({ name }) => name);
  expect(names(' $G N=2 $END\n $G\n\n')).toEqual(['G']);
  expect(names('&A /\n&B ! nothing\n&C\n&END\n')).toEqual(['A', 'C']);
  expect(() => names('&A /\n&B N=1\n')).toThrow(/B is never closed/);
  expect(read(' $H\n $G N=2 $END', { n: 0 })).toEqual({ n: 2 });
});

test('what column 1 drops is logged, but not flags, comments or text before the group', () => {
  const job = createJob({ input: 'title\n &G A=1,\n23,\n;\nE 4\n &END' });
  readNamelist(job, 5, 'G', { a: new Int32Array(3) });
  expect(job.log.texts()).toEqual([expect.stringMatching(/record 3: "2" is dropped, as column 1/)]);
});
