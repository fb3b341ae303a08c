// The SORT statement beside GNU sort, as whole processes, by processor time and peak memory.
// SORT_MEGABYTES sets the size, by default 100. Four times as much must be free in the temporary folder.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { closeSync, mkdtempSync, openSync, rmSync, writeFileSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { BlockedReader, BlockedWriter, type ByteSource } from '@coslib/syslib';
import { descriptorSink, openSource } from '@coslib/syslib/node';
import { seededRandom } from '@coslib/testing/random';
import { type Contender, compare } from '../compare.ts';

const RECORD_BYTES = 80;
const LINES_PER_WRITE = 10_000;
const megabytes = Number(process.env.SORT_MEGABYTES ?? 100);
const cos = fileURLToPath(new URL('../../../../packages/cli/dist/cos.js', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'coslib-sort-'));

/** Card images as observations have them: one of a few stations, a date, and numbers. */
function writeInputs(): void {
  const random = seededRandom(1985);
  const [text, blocked] = ['in.txt', 'in.cos'].map((name) => openSync(join(folder, name), 'w'));
  const writer = new BlockedWriter(descriptorSink(blocked), { blankInitiator: false });
  const field = (least: number, range: number): string => String(least + Math.floor(range * random())).padStart(8);
  for (let bytes = 0; bytes < 1e6 * megabytes; bytes += LINES_PER_WRITE * RECORD_BYTES) {
    const lines = Array.from({ length: LINES_PER_WRITE }, () => {
      const values = Array.from({ length: 7 }, () => field(0, 1e6));
      return `STATION ${field(72_000, 500)}${field(850_000, 1e4)}${values.join('')}`;
    });
    for (const line of lines) writer.writeLine(line);
    writeSync(text, `${lines.join('\n')}\n`);
  }
  writer.endData();
  for (const descriptor of [text, blocked]) closeSync(descriptor);
}

/** A hash of the records' bytes, with nothing between them. */
function digestOf(name: string): Uint8Array {
  const source: ByteSource = openSource(join(folder, name));
  const hash = createHash('sha1');
  const buffer = new Uint8Array(LINES_PER_WRITE * (RECORD_BYTES + 1));
  const reader = name.endsWith('.cos') ? new BlockedReader(source) : undefined;
  for (let position = 0, count = 1; count > 0; position += count) {
    count = reader ? reader.readPayload(buffer) : source.read(buffer, position);
    if (reader) hash.update(buffer.subarray(0, count));
    else for (let at = 0; at < count; at += RECORD_BYTES + 1) hash.update(buffer.subarray(at, at + RECORD_BYTES));
  }
  return hash.digest();
}

const peaks = new Map<string, number>();

function measured(name: string, command: string[], output: string): Contender {
  const time = (): number => {
    const env = { ...process.env, LC_ALL: 'C' };
    const { status, stderr } = spawnSync('/usr/bin/time', ['-f', '%U %S %M', ...command], { cwd: folder, env });
    if (status !== 0) throw new Error(`${name} failed: ${stderr ?? 'GNU time is needed'}`);
    const [user, system, kilobytes] = String(stderr).trim().split(/\s+/).slice(-3).map(Number);
    peaks.set(name, Math.round((1024 * kilobytes) / 1e6));
    return user + system;
  };
  return { name, time, result: (): Uint8Array => digestOf(output) };
}

try {
  writeInputs();
  const deck = "JOB,JN=SORT.\nFETCH,DN=A,DF=TR,TEXT='in.cos'.\nSORT,I=A,O=B.\nDISPOSE,DN=B,DF=BB,TEXT='out.cos'.\n";
  writeFileSync(join(folder, 'sort.job'), deck);
  await compare({
    title: `sort ${megabytes} MB of ${RECORD_BYTES}-byte records, file to file, in processor time`,
    work: { amount: megabytes, unit: 'MB/s' },
    rounds: 3,
    contenders: [
      measured('cos run', [process.execPath, cos, 'run', 'sort.job', '--catalog', 'catalog'], 'out.cos'),
      measured('GNU sort', ['sort', '--parallel=1', '-S', '200M', '-o', 'out.txt', 'in.txt'], 'out.txt'),
    ],
  });
  for (const [name, peak] of peaks) console.log(`  ${name.padEnd(30)}${`${peak} MB`.padStart(10)} at most in memory`);
} finally {
  rmSync(folder, { recursive: true });
}
