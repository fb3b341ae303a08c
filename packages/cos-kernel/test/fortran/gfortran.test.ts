import { execFileSync, spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '@coslib/testing';
import { describe, expect, test } from 'vitest';
import { randomProgram } from './random-programs.ts';
import { fortran, run } from './run.ts';

const hasGfortran = spawnSync('gfortran', ['--version']).status === 0;
const first = (Number(process.env.COSLIB_TEST_SEED ?? 0) % 900) * 100;
const program = randomProgram(Array.from({ length: 60 }, (_, i) => first + i + 1));

describe.skipIf(!hasGfortran && !process.env.CI)('random programs print what they do under gfortran', () => {
  let expected;

  function underGfortran() {
    const folder = temporaryFolder();
    const [source, binary] = ['random.f', 'random'].map((name) => join(folder, name));
    writeFileSync(source, fortran(program));
    execFileSync('gfortran', [
      '-w',
      '-std=legacy',
      '-fdefault-integer-8',
      '-fdefault-real-8',
      '-fno-frontend-optimize',
      source,
      '-o',
      binary,
    ]);
    return execFileSync(binary, { encoding: 'utf8' }).split('\n').slice(0, -1);
  }

  test.each([{}, { optimise: false }, { off: 'V' }, { allocation: 'stack' }, { on: 'O' }])('with %j', (options) => {
    expected ??= underGfortran();
    const { output, errors, log } = run(program, options);
    expect(errors).toEqual([]);
    expect(log).not.toContain('subscript');
    expect(output.map((line) => line.trimEnd())).toEqual(expected.map((line) => line.trimEnd()));
    expect(output).toHaveLength(60);
  });
});
