import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Contender, compare } from '../compare.ts';
import { hasGfortran, SCRATCH, writeSource } from '../fortran.ts';

const COS = fileURLToPath(new URL('../../../../packages/cli/dist/cos.js', import.meta.url));
const FOLDER = fileURLToPath(new URL('../../fortran/', import.meta.url));
const TEN_LINES = `      PROGRAM ROOTS
      REAL X(10)
      DO 10 I = 1, 10
        X(I) = SQRT(REAL(I))
   10 CONTINUE
      TOTAL = SSUM(10, X, 1)
      WRITE (6, 20) TOTAL
   20 FORMAT (' THE SUM IS', F8.3)
      STOP
      END
`;

function command(name: string, program: string, ...args: string[]): Contender {
  const time = (): number => {
    const start = performance.now();
    execFileSync(program, args);
    return (performance.now() - start) / 1000;
  };
  return { name, time };
}

/** The benchmarks' own routines, over and over under new names. */
function sourceOf(lines: number): string {
  const routines = readdirSync(FOLDER)
    .flatMap((name) => (name === 'timer.f' ? [] : readFileSync(join(FOLDER, name), 'utf8')))
    .join('');
  let count = 0;
  return Array.from({ length: Math.ceil(lines / routines.split('\n').length) }, (_, copy) =>
    routines
      .replaceAll('SWEEP', `S${copy}`)
      .replace(/FUNCTION WORK[\s\S]*?\n +END\n/g, (unit) => unit.replaceAll('WORK', `W${count++}`)),
  ).join('');
}

await compare({
  title: 'Compiling and running ten lines',
  rounds: 15,
  contenders: [
    command('cos run', process.execPath, COS, 'run', writeSource('ten.f', TEN_LINES)),
    command('bare Node', process.execPath, '-e', ''),
  ],
});

for (const lines of [10_000, 100_000, 1_000_000]) {
  const path = writeSource('long.f', sourceOf(lines));
  const object = join(SCRATCH, 'long.obj');
  const isCompared = lines <= 100_000 && hasGfortran();
  await compare({
    title: `Compiling ${lines} lines`,
    rounds: 3,
    contenders: [
      command('cos cft', process.execPath, COS, 'cft', path, '-o', object),
      isCompared
        ? command('gfortran -O0', 'gfortran', '-O0', '-w', '-std=legacy', '-c', path, '-o', object)
        : undefined,
    ],
  });
}
