// `cos ls` as a whole process. `cos check` reads the same records and guesses nothing, so the gap is the guessing.
// To compare with another build, set COSLIB_BENCH_OTHER_COS to the path of its cos.js.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { encodeDataset } from '@coslib/syslib/blocked';
import { seededRandom } from '@coslib/testing';
import { encodeIntegers, encodeReals } from '@coslib/word';
import { type Contender, compare } from '../compare.ts';

const COS = fileURLToPath(new URL('../../../../packages/cli/dist/cos.js', import.meta.url));
const OTHER = process.env.COSLIB_BENCH_OTHER_COS;

const folder = mkdtempSync(join(tmpdir(), 'coslib-bench-'));
const random = seededRandom(1);

function several<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, i) => make(i));
}

/** A wave with a little noise, starting anywhere. */
function field(count: number, level: number, size: number): number[] {
  const phase = 7 * random();
  return several(count, (i) => level + size * (Math.sin(0.05 * i + phase) + 0.05 * random()));
}

const temperatures = (): Uint8Array => encodeReals('cray64', field(250, 280, 18)).bytes;
const counts = (): Uint8Array => encodeIntegers('int16', field(3800, 0, 9000).map(Math.round)).bytes;
/** Each record has a level of its own, so that what is learnt from one is little help with the next. */
const anyField = (record: number): Uint8Array =>
  encodeReals('cray64', field(1000, 30 ** (record - 6), 30 ** (record - 7))).bytes;
const line = (record: number): string => `STATION ${record} HAD A MEAN PRESSURE OF ${990 + (record % 40)} MB`;

const CASES: [title: string, files: number, records: number, record: (index: number) => Uint8Array | string][] = [
  ['a file of 36 records of 16-bit integers', 1, 36, counts],
  ['a file of 16 different fields of Cray reals', 1, 16, anyField],
  ['1,500 files of 4 records of Cray reals', 1500, 4, temperatures],
  ['1,500 files of 40 lines of text', 1500, 40, line],
];

function command(name: string, ...args: string[]): Contender {
  return {
    name,
    time(): number {
      const start = performance.now();
      execFileSync(process.execPath, args, { cwd: folder, stdio: ['ignore', 'ignore', 'inherit'] });
      return (performance.now() - start) / 1000;
    },
  };
}

try {
  for (const [title, files, records, record] of CASES) {
    const names = several(files, String);
    for (const name of names) writeFileSync(join(folder, name), encodeDataset([several(records, record)]));
    await compare({
      title: `Listing ${title}`,
      rounds: files > 1 ? 3 : 9,
      contenders: [
        command('cos ls', COS, 'ls', ...names),
        command('cos check', COS, 'check', ...names),
        OTHER ? command('the other cos ls', OTHER, 'ls', ...names) : undefined,
      ],
    });
  }
} finally {
  rmSync(folder, { recursive: true });
}
