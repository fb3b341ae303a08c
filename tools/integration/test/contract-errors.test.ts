// What a routine really throws must be in its contract. Each is called with plain arguments, chosen by name or type.
import { readCallables } from '@coslib/contracts';
import { CosError } from '@coslib/word';
import { describe, expect, test } from 'vitest';
import { entryPoints, publishedPackages } from '../src/workspace.ts';

const fileOf = (name) =>
  publishedPackages()
    .flatMap(entryPoints)
    .find(({ specifier }) => specifier === `@coslib/${name}`).file;
const [iolib, syslib] = await Promise.all(['iolib', 'syslib'].map((name) => import(fileOf(name))));

const SOUND = syslib.encodeDataset([[' &G X=1. &END', '1', Uint8Array.of(0x1b, 3)], ['2']]);
const changed = (at, byte) => SOUND.with(at, byte);
const holding =
  (bytes, ...keywords) =>
  (job) => {
    job.attach('D', bytes);
    if (keywords.length > 0) syslib.assign(job, 'DN', 'D', ...keywords);
  };
const accessed =
  (...settings) =>
  (job) => {
    job.attach('D', SOUND);
    syslib.save(job, 'DN', 'D', ...settings);
    syslib.release(job, 'DN', 'D');
    syslib.access(job, 'DN', 'D');
  };

/** Ways for dataset D to be unfit for a call. */
const TROUBLES = {
  absent: () => {},
  'not blocked': holding(new Uint8Array(4096).fill(0x41)),
  'cut short': holding(SOUND.slice(0, 20)),
  damaged: holding(changed(24, 0x33)),
  'flagged as bad': holding(changed(1, 0x10)),
  'not text': holding(syslib.encodeDataset([[Uint8Array.of(0x1b, 3)]])),
  unblocked: (job) => syslib.assign(job, 'DN', 'D', 'U'),
  random: holding(SOUND, 'RDM'),
  direct: (job) => iolib.open(job, 'D', { access: 'direct', recl: 8 }),
  'just written': (job) => iolib.writeUnformatted(job, 'D', [1]),
  ended: (job) => iolib.eodw(job, 'D'),
  unreadable: accessed('EXO'),
  unwritable: accessed(),
  'of an unknown format': holding(SOUND, 'FD', 'VAX'),
  'of another format': holding(SOUND, 'FD', 'IBM', 'RF', 'VB'),
  'of short records': (job) => syslib.assign(job, 'DN', 'D', 'FD', 'IBM', 'RF', 'F', 'RS', '1'),
};

const BY_NAME = { format: '*', group: 'G' };
const BY_TYPE = {
  number: () => 1,
  bigint: () => 1n,
  string: () => ' ',
  BigUint64Array: () => new BigUint64Array(512),
  WordBuffer: () => new BigUint64Array(512),
  Float64Array: () => new Float64Array(512),
  PackedString: () => 'TEXT',
  RecordKey: () => 1,
  List: () => ['real'],
  OutputItem: () => [1.5],
  Variables: () => ({ x: 0 }),
  NamelistVariables: () => ({ x: 0 }),
};

/** The codes that a contract names, with "`IO100` to `IO104`" spelt out. */
function codesNamed({ throws }) {
  const text = throws.join(' ');
  const runs = [...text.matchAll(/`([A-Z]{2})(\d{3})` to `\1(\d{3})`/g)].flatMap(([, prefix, first, last]) =>
    Array.from({ length: last - first + 1 }, (_, i) => prefix + `${Number(first) + i}`.padStart(3, '0')),
  );
  return [...runs, ...[...text.matchAll(/`(\w+)`/g)].map(([, code]) => code)];
}

function codeThrownBy(call) {
  try {
    call();
  } catch (error) {
    if (error instanceof CosError) return error.code;
  }
}

describe.each(['iolib', 'syslib', 'utlib', 'psclib'])('%s', async (name) => {
  const exports = await import(fileOf(name));
  const withJob = readCallables(fileOf(name)).filter(
    ({ name, parameters }) => name in exports && parameters[0]?.type === 'Job',
  );

  test('a routine that takes a dataset names the errors that an unfit one causes', () => {
    const unnamed = new Set();
    let thrown = 0;
    for (const { name, parameters, contract } of withJob) {
      const datasets = parameters.filter(({ type }) => type === 'DatasetName');
      for (const dataset of datasets) {
        for (const trouble of Object.values(TROUBLES)) {
          const job = syslib.createJob();
          job.attach('OTHER', SOUND);
          trouble(job);
          const args = parameters.slice(1).map((parameter) => {
            if (parameter.type === 'DatasetName') return parameter === dataset ? 'D' : 'OTHER';
            return BY_NAME[parameter.name] ?? BY_TYPE[parameter.type]?.();
          });
          const code = codeThrownBy(() => exports[name](job, ...args));
          if (code === undefined) continue;
          thrown++;
          if (!codesNamed(contract).includes(code)) unnamed.add(`${name}: ${code}`);
        }
      }
    }
    expect([...unnamed]).toEqual([]);
    expect(thrown).toBeGreaterThan(20);
  });

  test('a routine that refuses something other than a job says so', () => {
    const unnamed = withJob.filter(({ name, contract }) => {
      const code = codeThrownBy(() => exports[name]('no job'));
      return code === 'BAD_ARGUMENT' && !codesNamed(contract).includes(code);
    });
    expect(unnamed.map(({ name }) => name)).toEqual([]);
  });
});
