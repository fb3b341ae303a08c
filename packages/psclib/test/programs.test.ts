// The programs of fixtures/, as a compiler would turn them into calls, against what Free Pascal prints.
import { readFileSync } from 'node:fs';
import { createJob, jobMemory } from '@coslib/syslib';
import { heapOf } from '@coslib/syslib/library';
import { expect, test } from 'vitest';
import * as ps from '../src/index.ts';

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'latin1');

function run(program, name) {
  const job = createJob({ input: fixture(`${name}.in`) });
  const { error } = job.runStep(() => {
    program(job, ps.p$runtim(job));
    ps.p$endp(job);
  });
  expect(error).toBeUndefined();
  return job
    .lines()
    .map((line) => `${line}\n`)
    .join('');
}

function copy(job, { input, output }) {
  let lines = 0;
  while (!ps.p$eof(job, input)) {
    let columns = 0;
    ps.p$wch(job, output, '[');
    for (; !ps.p$eoln(job, input); columns++) ps.p$wch(job, output, ps.p$rch(job, input));
    ps.p$wch(job, output, ']');
    ps.p$wi(job, output, columns, 4);
    if (++lines % 2 === 1) ps.p$readln(job, input);
    else ps.p$wi(job, output, ps.p$rch(job, input), 4);
    ps.p$writln(job, output);
  }
  ps.p$wstr(job, output, 'lines');
  ps.p$wi(job, output, lines, 3);
  ps.p$writln(job, output);
}

function numbers(job, { input, output }) {
  const writeFields = (...fields) => {
    for (const [i, [write, ...values]] of fields.entries()) {
      if (i > 0) ps.p$wch(job, output, '|');
      write(job, output, ...values);
    }
    ps.p$writln(job, output);
  };
  while (!ps.p$eof(job, input)) {
    const [i, x] = [ps.p$ri(job, input), ps.p$rf(job, input)];
    ps.p$readln(job, input);
    writeFields(
      ...[1, 6, 22].map((width) => [ps.p$wi, i, width]),
      [ps.p$wi, ps.p$divmod(i, 3).quotient, 1],
      [ps.p$wi, ps.p$mod(i, 3), 1],
    );
    writeFields(
      [ps.p$wrfix, x, 1, 1],
      [ps.p$wrfix, x, 8, 2],
      [ps.p$wrfix, x, 1, 6],
      [ps.p$wi, ps.p$round(x), 1],
      [ps.p$wi, ps.p$trunc(x), 1],
    );
    writeFields(...[1, 10, 12, 20].map((width) => [ps.p$wrflt, x, width]));
  }
  for (let w = 1; w <= 7; w++)
    writeFields([ps.p$wstr, 'Pascal', 6, w], [ps.p$wch, 'c', w], [ps.p$wb, w % 2 === 1, w], [ps.p$wstr, '']);
}

function list(job, { input, output }) {
  const value = (node) => BigInt.asIntN(64, jobMemory(job)[node]);
  const next = (node) => Number(jobMemory(job)[node + 1]);
  const store = (address, word) => jobMemory(job).set([BigInt(word)], address);
  const [kept, item] = [ps.fileVariable(job, '', 1), new BigUint64Array(1)];
  const head = ps.p$new(job, 2);
  store(head + 1, 0);
  for (let n = ps.p$ri(job, input); n > 0; n--) {
    const q = ps.p$new(job, 2);
    store(q, ps.p$ri(job, input));
    let p = head;
    while (next(p) !== 0 && value(next(p)) < value(q)) p = next(p);
    store(q + 1, next(p));
    store(p + 1, q);
  }
  ps.p$rewrit(job, kept);
  for (let q = next(head); q !== 0; q = next(head)) {
    ps.p$wi(job, output, value(q), 5);
    if (ps.p$mod(value(q), 2) === 1n) {
      ps.bufferVariable(job, kept)[0] = value(q);
      ps.p$put(job, kept);
    }
    store(head + 1, next(q));
    ps.p$disp(job, q, 2);
  }
  ps.p$disp(job, head, 2);
  ps.p$writln(job, output);
  ps.p$reset(job, kept);
  while (!ps.p$eof(job, kept)) {
    ps.p$wi(job, output, ps.bufferVariable(job, kept)[0], 5);
    ps.p$read(job, kept, item);
    ps.p$wi(job, output, ps.p$mod(item[0], 4), 3);
    ps.p$writln(job, output);
  }
  // Only the three file variables are left.
  expect(heapOf('list', job).history.blocksInUse).toBe(3);
}

test.each(['copy', 'copy-empty', 'copy-blank'])('%s prints what Free Pascal prints', (name) => {
  expect(run(copy, name)).toBe(fixture(`${name}.out`));
});

test('list prints what Free Pascal prints', () => {
  expect(run(list, 'list')).toBe(fixture('list.out'));
});

test('numbers prints what Free Pascal prints, but for the three differences in the README', () => {
  const expected = fixture('numbers.out')
    .replace(/e(?=[+-]\d{4})/g, 'E')
    .replace(/[a-z]+(?=\|$)/gm, (word) => word.toUpperCase())
    .replace(/^-(?=0\.0\|)/gm, '')
    .replace(/ -(?=0\.00\|)/g, '  ');
  expect(run(numbers, 'numbers')).toBe(expected);
});
