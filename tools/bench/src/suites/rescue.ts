// The cos command as a whole process, file to file. To compare with the NCAR RDA's cosconvert, set
// COSLIB_RDA_COSCONVERT to its path. COSLIB_BENCH_MEGABYTES is the size of the input; the default is 1000.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { BlockedWriter, encodeDataset } from '@coslib/syslib/blocked';
import { FileStorage } from '@coslib/syslib/node';
import { randomArray } from '@coslib/testing';
import { encodeReals } from '@coslib/word';
import { type Contender, compare } from '../compare.ts';

const COS = fileURLToPath(new URL('../../../../packages/cli/dist/cos.js', import.meta.url));
const PEER = process.env.COSLIB_RDA_COSCONVERT;
const BYTES = 1e6 * Number(process.env.COSLIB_BENCH_MEGABYTES ?? 1000);

const folder = mkdtempSync(join(tmpdir(), 'coslib-bench-'));
const input = join(folder, 'input');
const output = join(folder, 'output');

function writeInput(recordSize: number): number {
  const record = encodeReals('cray64', randomArray(recordSize / 8, 1)).bytes;
  const storage = new FileStorage(input, 'w+');
  const writer = new BlockedWriter(storage);
  while (writer.size < BYTES) writer.writeRecord(record);
  writer.endData();
  storage.close();
  return storage.size;
}

/** Its result is the SHA-256 digest of what it wrote. */
function command(name: string, program: string, ...args: string[]): Contender {
  let digest: ArrayLike<number> = [];
  return {
    name,
    time(): number {
      const start = performance.now();
      const { status, stderr } = spawnSync(program, args, { stdio: ['ignore', 'ignore', 'pipe'] });
      const seconds = (performance.now() - start) / 1000;
      if (status !== 0) throw new Error(`${name} failed: ${stderr}`);
      if (existsSync(output)) digest = createHash('sha256').update(readFileSync(output)).digest();
      rmSync(output, { force: true });
      return seconds;
    },
    result: (): ArrayLike<number> => digest,
  };
}

try {
  if (!PEER) console.log('\nLeft out: cosconvert, as COSLIB_RDA_COSCONVERT is not set');
  writeFileSync(input, encodeDataset([['A small dataset']]));
  await compare({
    title: 'Start-up',
    rounds: 20,
    contenders: [
      command('cos ls', process.execPath, COS, 'ls', input),
      command('bare Node', process.execPath, '-e', ''),
    ],
  });

  for (const recordSize of [80, 32_768]) {
    const work = { amount: writeInput(recordSize) / 1e6, unit: 'MB/s' };
    await compare({
      title: `Unblocking ${BYTES / 1e6} MB of ${recordSize}-byte records`,
      work,
      rounds: recordSize === 80 ? 3 : 5,
      contenders: [
        command('cos unblock', process.execPath, COS, 'unblock', input, '-o', output),
        PEER ? command('cosconvert -b', PEER, '-b', input, output) : undefined,
      ],
    });
  }

  await compare({
    title: `Converting ${BYTES / 1e6} MB of Cray reals to NumPy`,
    work: { amount: statSync(input).size / 1e6, unit: 'MB/s' },
    rounds: 3,
    contenders: [
      command('cos convert', process.execPath, COS, 'convert', input, '--as', 'cray64', '--to', 'npy', '-o', output),
    ],
  });
} finally {
  rmSync(folder, { recursive: true });
}
