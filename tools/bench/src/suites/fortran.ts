import { readFileSync } from 'node:fs';
import { compare } from '../compare.ts';
import { onTheCray, underGfortran } from '../fortran.ts';

const read = (name: string): string => readFileSync(new URL(`../../fortran/${name}.f`, import.meta.url), 'utf8');

for (const name of ['stencil', 'recurrence', 'branches', 'functions', 'output', 'double']) {
  const source = read('timer') + read(name);
  await compare({
    title: `${name}.f`,
    rounds: 3,
    tolerance: 1e-9,
    contenders: [onTheCray(source), underGfortran(source)],
  });
}
