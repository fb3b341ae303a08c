import { execFile, spawnSync } from 'node:child_process';
import { scryptSync } from 'node:crypto';
import { cpSync, existsSync, readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { temporaryFolder } from '@coslib/testing';
import { describe, expect, test } from 'vitest';
import * as syslib from '../src/index.ts';
import { folderCatalog } from '../src/node.ts';

const { access, adjust, createJob, deleteDataset, listCatalog, memoryCatalog, modify, permit, release, save } = syslib;
const code = (code) => expect.objectContaining({ code });

function saveText(catalog, text, keywords = {}, user = 'USER') {
  const job = createJob({ catalog, user });
  job.attach('A', text);
  save(job, { DN: 'A', ...keywords });
  job.end();
}

function readText(catalog, keywords = {}, user = 'USER') {
  const job = createJob({ catalog, user });
  try {
    access(job, { DN: 'A', ...keywords });
    return job.lines('A').join('\n');
  } finally {
    job.end();
  }
}

const noted = (notes) => notes && ` (${notes})`;

const contentsOf = (catalog) =>
  Object.fromEntries(
    listCatalog(catalog).map((e) => [
      e.pdn + e.edition,
      readText(catalog, { PDN: e.pdn, ED: e.edition }) + noted(e.notes),
    ]),
  );

describe.each([
  ['in memory', memoryCatalog],
  ['in a folder', () => folderCatalog(join(temporaryFolder(), 'new/catalog'))],
])('a catalog %s', (_, newCatalog) => {
  test('keeps editions and IDs apart', () => {
    const catalog = newCatalog();
    saveText(catalog, 'one');
    saveText(catalog, 'seven', { ED: 7 });
    saveText(catalog, 'eight');
    saveText(catalog, 'other', { ID: 'X', PDN: '../A+%' });
    expect([readText(catalog), readText(catalog, { ED: 1 })]).toEqual(['eight', 'one']);
    expect(listCatalog(catalog).map((e) => [e.pdn, e.id, e.edition, e.accessCount].join())).toEqual([
      '../A+%,X,1,0',
      'A,,1,1',
      'A,,7,0',
      'A,,8,1',
    ]);
    expect(() => readText(catalog, { ED: 2 })).toThrow(code('PD010'));
    expect(() => readText(catalog, { PDN: '../A+%' })).toThrow(code('PD009'));
    expect(() => saveText(catalog, 'again', { ED: 7 })).toThrow(code('PD003'));
    saveText(catalog, 'last', { ED: 4095 });
    expect(() => saveText(catalog, 'beyond')).toThrow(code('PD042'));
  });

  test('lets readers share an edition, and gives unique access to one job', () => {
    const catalog = newCatalog();
    saveText(catalog, 'old');
    const [a, b] = [createJob({ catalog }), createJob({ catalog })];
    expect([access(a, 'DN', 'A'), access(b, 'DN', 'A')]).toEqual([0, 0]);
    expect(() => a.dataset('A').records.writeLine('x')).toThrow(code('AB007'));
    release(a, 'DN', 'A');
    expect(() => access(a, 'DN', 'A', 'UQ')).toThrow(code('PD100'));
    b.end();
    access(a, 'DN', 'A', 'UQ');
    expect(() => readText(catalog)).toThrow(code('PD100'));
    a.dataset('A').records.setPosition(-1);
    a.dataset('A').records.writeLine('new');
    a.end();
    expect(readText(catalog)).toBe('old\nnew');
  });

  test('renames, adjusts and deletes', () => {
    const catalog = newCatalog();
    const job = createJob({ catalog });
    job.attach('A', 'old');
    save(job, 'DN', 'A');
    job.dataset('A').records.writeLine('new');
    adjust(job, 'DN', 'A');
    modify(job, 'DN', 'A', 'PDN', 'B', 'ED', 3, 'NOTES', 'Two words', 'RT', '10');
    job.end();
    expect(listCatalog(catalog)).toMatchObject([{ pdn: 'B', edition: 3, notes: 'Two words', retentionDays: 10 }]);
    saveText(catalog, 'more', { PDN: 'B' });
    saveText(catalog, 'most', { PDN: 'B' });
    const other = createJob({ catalog });
    access(other, 'DN', 'B', 'UQ');
    syslib.delete(other, 'DN', 'B');
    deleteDataset(other, 'PDN', 'B', 'PARTIAL');
    expect([other.lines('B'), contentsOf(catalog)]).toEqual([['most'], { B3: 'new (Two words)', B4: '' }]);
    deleteDataset(other, 'PDN', 'B', 'ED', 'ALL');
    expect(listCatalog(catalog)).toEqual([]);
  });

  test('obeys public access and permits', () => {
    const catalog = newCatalog();
    saveText(catalog, 'private', {}, 'ANN');
    saveText(catalog, 'public', { PAM: 'R' }, 'ANN');
    const asBob = (ED) => readText(catalog, { OWN: 'ANN', ED }, 'BOB');
    const ann = createJob({ catalog, user: 'ANN' });
    expect(asBob(2)).toBe('public');
    expect(() => asBob(1)).toThrow(code('PD007'));
    permit(ann, 'PDN', 'A', 'USER', 'BOB', 'AM', 'R:W');
    permit(ann, 'PDN', 'A', 'USER', 'BOB', 'AM', 'N', 'ED', 2);
    expect(asBob(1)).toBe('private');
    expect(() => asBob(2)).toThrow(code('PD007'));
    expect(() => deleteDataset(createJob({ catalog, user: 'BOB' }), { PDN: 'A', OWN: 'ANN', ED: 1 })).toThrow(
      code('PD007'),
    );
    access(ann, 'DN', 'A', 'ED', 1);
    ann.attach('C', 'copied permits');
    save(ann, 'DN', 'C', 'ADN', 'A');
    expect(readText(catalog, { OWN: 'ANN', PDN: 'C' }, 'BOB')).toBe('copied permits');
    permit(ann, 'PDN', 'A', 'USER', 'BOB', 'RP');
    expect(() => asBob(1)).toThrow(code('PD007'));
    expect(() => permit(ann, 'PDN', 'A', 'USER', 'BOB', 'RP')).toThrow(code('PD054'));
    permit(ann, 'PDN', 'A', 'USER', 'BOB', 'AM', 'E');
    expect(() => asBob(1)).toThrow(code('AB006'));
  });
});

test('passwords guard each mode, and are stored only as salted hashes', () => {
  const folder = temporaryFolder();
  const catalog = folderCatalog(folder);
  saveText(catalog, 'text', { R: 'SESAME', M: 'SESAME' });
  const stored = readFileSync(join(folder, 'datasets/USER+A+/0001/edition.json'), 'utf8');
  const { R, M } = JSON.parse(stored).passwords;
  const [, cost, salt, hash] = R.split('$');
  expect(scryptSync('SESAME', salt, 32, { N: 2 ** cost, r: 8, p: 1 }).toString('hex')).toBe(hash);
  expect([R === M, stored.includes('SESAME')]).toEqual([false, false]);
  expect(readText(catalog, { R: 'sesame' })).toBe('text');
  expect(() => readText(catalog)).toThrow(code('PD007'));
  expect(() => readText(catalog, { R: 'BARLEY' })).toThrow(code('PD026'));
  expect(() => readText(catalog, { UQ: true })).toThrow(code('AB006'));
  expect(() => saveText(catalog, 'next')).toThrow(code('PD002'));
  const job = createJob({ catalog });
  expect(() => deleteDataset(job, 'PDN', 'A')).toThrow(code('PD002'));
  access(job, 'DN', 'A', 'M', 'SESAME', 'UQ');
  modify(job, 'DN', 'A', 'R', '');
  job.end();
  expect([readText(catalog), job.log.texts().join().includes('SESAME')]).toEqual(['text', false]);
});

test('each refusal has its number, and with NA is a status', () => {
  const job = createJob();
  job.dataset('EMPTY');
  job.attach('LOCAL', 'x');
  job.attach('A', 'x');
  save(job, 'DN', 'A');
  for (const [routine, number, ...keywords] of [
    [save, 1, 'DN', 'NONE'],
    [save, 21, 'DN', 'EMPTY'],
    [save, 35, 'DN', 'A'],
    [save, 13, 'DN', 'LOCAL', 'PDN', 'É'],
    [adjust, 12, 'DN', 'LOCAL'],
    [access, 6, 'DN', 'LOCAL'],
    [access, 9, 'DN', 'NONE'],
    [access, 18, 'DN', 'B', 'PDN', 'A'],
  ]) {
    expect(() => routine(job, ...keywords)).toThrow(code(`PD${String(number).padStart(3, '0')}`));
    expect([routine(job, ...keywords, 'NA'), syslib.jsymget(job, 'PDMST')]).toEqual([
      8 * number + 1,
      BigInt(8 * number + 1),
    ]);
  }
  for (const [expected, routine, ...keywords] of [
    ['SL026', save, 'DN', 'LOCAL', 'COLOUR', 'RED'],
    ['SL100', save, 'DN'],
    ['SL033', save, 'DN', 'LOCAL', 'PDN', 'X'.repeat(16)],
    ['SL061', save, 'DN', 'LOCAL', 'ED', 0],
    ['SL062', save, 'DN', 'LOCAL', 'RT', 5000],
    ['SL045', save, 'DN', 'LOCAL', 'PAM', 'Q'],
    ['SL073', permit, 'PDN', 'A'],
    ['SL090', deleteDataset],
  ]) {
    expect(() => routine(job, ...keywords)).toThrow(code(expected));
  }
});

test('a step that aborts while writing leaves the edition as it was', () => {
  const catalog = memoryCatalog();
  saveText(catalog, 'whole');
  const job = createJob({ catalog });
  access(job, 'DN', 'A', 'UQ');
  job.runStep(() => {
    job.dataset('A').records.writeLine('half');
    syslib.errexit(job);
  });
  job.end();
  expect(readText(catalog)).toBe('whole');
});

test('so does one whose writing was still in the buffer of another library', () => {
  const catalog = memoryCatalog();
  saveText(catalog, 'whole');
  const job = createJob({ catalog });
  const buffer = job.state({
    create: () => [],
    endStep: (lines) => lines.splice(0).map((line) => job.dataset('A').records.writeLine(line)),
  });
  access(job, 'DN', 'A', 'UQ');
  job.runStep(() => buffer.push('half') && syslib.errexit(job));
  job.end();
  expect(readText(catalog)).toBe('whole');
});

test('a job does not overwrite an edition that has been replaced since it saved it', () => {
  const catalog = memoryCatalog();
  const job = createJob({ catalog });
  job.attach('A', 'mine');
  save(job, 'DN', 'A');
  deleteDataset(createJob({ catalog }), 'PDN', 'A');
  saveText(catalog, 'theirs');
  expect(() => job.dataset('A').records.writeLine('changed')).toThrow(code('PD101'));
  job.end();
  expect(readText(catalog)).toBe('theirs');
});

test('the system directory lends an entered dataset to every job', () => {
  const catalog = memoryCatalog();
  saveText(catalog, 'tool', {}, 'ANN');
  const job = createJob({ catalog });
  expect(syslib.sdaccess(job, 'TOOL')).toBe(1);
  access(createJob({ catalog, user: 'ANN' }), 'DN', 'TOOL', 'PDN', 'A', 'ENTER');
  expect([syslib.sdaccess(job, 'TOOL'), job.lines('TOOL')]).toEqual([0, ['tool']]);
});

test('ACCESS asks the same of the store with 10,000 datasets as with 10', () => {
  const cost = (count) => {
    const store = memoryCatalog();
    saveText(store, 'data', { PDN: 'D7' });
    for (let i = 1; i < count; i++) store.create(`datasets/USER+E${i}+/0001/edition.json`, () => {});
    const calls = [];
    const counted = ['list', 'open', 'create', 'append', 'rename', 'remove'].map((name) => [
      name,
      (...args) => {
        const result = store[name](...args);
        calls.push([name, result?.length ?? result?.size]);
        return result;
      },
    ]);
    access(createJob({ catalog: { ...store, ...Object.fromEntries(counted) } }), 'DN', 'D7');
    return calls;
  };
  const small = cost(10);
  expect(small.length).toBeGreaterThan(3);
  expect(cost(10_000)).toEqual(small);
});

describe('the stored format', () => {
  function fixture() {
    const folder = temporaryFolder();
    cpSync(fileURLToPath(new URL('fixtures/catalog-v1', import.meta.url)), folder, { recursive: true });
    return folder;
  }

  test('version 1 opens', () => {
    const catalog = folderCatalog(fixture());
    expect(listCatalog(catalog)).toMatchObject([
      { owner: 'ANN', pdn: 'TIDES', id: '', edition: 1, accessCount: 1, lastAccess: '1985-03-01T12:00:00.000Z' },
      { owner: 'ANN', pdn: 'TIDES', id: '', edition: 2, publicAccess: ['R'], notes: 'Spring', retentionDays: 30 },
      { owner: 'ANN', pdn: 'WIND/U.V', id: 'RUN1', edition: 1, bytes: 4096, created: '1985-03-01T12:00:00.000Z' },
    ]);
    expect(readText(catalog, { OWN: 'ANN', PDN: 'TIDES' })).toBe('HIGH    2');
    expect(readText(catalog, { OWN: 'ANN', PDN: 'WIND/U.V', ID: 'RUN1', R: 'GALE' }, 'BOB')).toBe('NORTH');
    const job = createJob({ catalog });
    expect([syslib.sdaccess(job, 'TIDES'), job.lines('TIDES')]).toEqual([0, ['HIGH    1']]);
    job.end();
  });

  test('a record that came with a rename is in force under that name alone', () => {
    const folder = fixture();
    const edition = join(folder, 'datasets/ANN+TIDES+/0002');
    const record = JSON.parse(readFileSync(join(edition, 'edition.json'), 'utf8'));
    const notesWith = (file, notes) => {
      writeFileSync(join(edition, file), JSON.stringify({ ...record, notes }));
      return listCatalog(folderCatalog(folder))[1].notes;
    };
    expect(notesWith('edition+ANN+TIDES++3.json', 'Never moved')).toBe('Spring');
    expect(notesWith('edition+ANN+TIDES++2.json', 'Moved')).toBe('Moved');
  });

  test('a later version and damaged files are named, not misread', () => {
    const folder = fixture();
    const catalog = folderCatalog(folder);
    const tides = join(folder, 'datasets/ANN+TIDES+');
    const data = readdirSync(join(tides, '0001')).find((name) => name.startsWith('data'));
    truncateSync(join(tides, '0001', data), 100);
    writeFileSync(join(tides, '0002/edition.json'), '{"data":"../../x"}');
    expect(() => readText(catalog, { PDN: 'TIDES', ED: 1 }, 'ANN')).toThrow(/has 100 bytes instead of 4096/);
    expect(() => readText(catalog, { PDN: 'TIDES' }, 'ANN')).toThrow(/0002\/edition.json does not hold/);
    expect(listCatalog(catalog, { onDamage() {} })).toHaveLength(2);
    writeFileSync(join(folder, 'catalog.json'), '{"format":"coslib-catalog","version":2}');
    expect(() => saveText(catalog, 'x')).toThrow(code('CATALOG_VERSION'));
  });
});

describe('other processes', () => {
  const script = fileURLToPath(new URL('catalog-process.mjs', import.meta.url));

  describe.each([
    ['save', {}, { A1: 'new' }],
    ['adjust', { A1: 'old' }, { A1: 'new' }],
    ['delete', { A1: 'old' }, {}],
    ['modify', { A1: 'old' }, { C1: 'old (NEW)' }],
  ])('%s is done wholly or not at all', (request, before, after) => {
    const start = (...args) => spawnSync(process.execPath, [script, request, ...args], { encoding: 'utf8' });

    function modelCatalog() {
      const model = join(temporaryFolder(), 'model');
      if (request !== 'save') saveText(folderCatalog(model), 'old');
      return model;
    }

    /** Also checks that later jobs can change what is left, and clear up after the one that failed. */
    function checkOutcomes(outcomes) {
      const states = outcomes.map(({ folder, error }) => {
        const catalog = folderCatalog(folder);
        const found = contentsOf(catalog);
        expect([before, after]).toContainEqual(found);
        expect([undefined, 'PD004']).toContain(error);
        for (const { pdn, notes } of listCatalog(catalog)) {
          const job = createJob({ catalog });
          access(job, { DN: 'A', PDN: pdn, UQ: true });
          job.dataset('A').records.writeLine('later');
          job.end();
          expect(contentsOf(catalog)).toEqual({ [`${pdn}1`]: `later${noted(notes)}` });
        }
        saveText(catalog, 'next', { PDN: 'B' });
        if (error === undefined) expect(catalog.list('unfinished')).toEqual([]);
        return JSON.stringify(found);
      });
      expect(states.length).toBeGreaterThan(4);
      expect(new Set(states).size).toBe(2);
    }

    test('with the process killed at each write', { timeout: 120_000 }, () => {
      const model = modelCatalog();
      const outcomes = [];
      for (let killed = true; killed; ) {
        const folder = `${model}-${outcomes.length}`;
        if (existsSync(model)) cpSync(model, folder, { recursive: true });
        const { signal, stderr } = start(folder, 'kill', `${outcomes.length}`);
        expect(stderr).toBe('');
        killed = signal === 'SIGKILL';
        outcomes.push({ folder });
      }
      checkOutcomes(outcomes);
    });

    test('with the disk full from each write on', () => {
      const { status, stdout, stderr } = start(modelCatalog(), 'full');
      expect([status, stderr]).toEqual([0, '']);
      checkOutcomes(JSON.parse(stdout));
    });
  });

  test('a killed process leaves no hold', () => {
    const folder = temporaryFolder();
    saveText(folderCatalog(folder), 'old');
    expect(spawnSync(process.execPath, [script, 'die', folder]).signal).toBe('SIGKILL');
    expect(readdirSync(join(folder, 'datasets/USER+A+/0001')).join()).toMatch(/hold\.unique/);
    expect(readText(folderCatalog(folder), { UQ: true })).toBe('old');
  });

  test('eight saving at once get eight editions, and take turns at unique access', async () => {
    const folder = temporaryFolder();
    const catalog = folderCatalog(folder);
    saveText(catalog, 'turns', { PDN: 'LOG' });
    const names = [...'abcdefgh'];
    await Promise.all(names.map((name) => promisify(execFile)(process.execPath, [script, 'race', folder, name])));
    const { LOG1, ...editions } = contentsOf(catalog);
    expect(Object.keys(editions)).toEqual(names.map((_, i) => `A${i + 1}`));
    expect([Object.values(editions).sort(), LOG1.split('\n').sort()]).toEqual([names, [...names, 'turns']]);
  });
});
