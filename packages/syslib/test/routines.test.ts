import { testSignatureTable } from '@coslib/testing';
import { CosError } from '@coslib/word';
import { describe, expect, test } from 'vitest';
import * as syslib from '../src/index.ts';
import { signatures } from '../src/signatures.ts';

const { createJob } = syslib;
const code = (code) => expect.objectContaining({ code });
const L = (text) => Buffer.from(text.padEnd(8, '\0')).readBigUInt64BE();
const entry = (name) => signatures.find((row) => row.name === name).run;

testSignatureTable('syslib', signatures, syslib);

test('a routine that is not given the job says so', () => {
  const exported = signatures.filter((row) => row.face === 'export' && row.needsJob && row.status !== 'unavailable');
  for (const { name, run } of exported.filter((row) => !row.name.startsWith('END'))) {
    expect(() => run('DN', 'A'), name).toThrow(`${name.toLowerCase()}: the first argument must be a job`);
  }
});

describe('datasets', () => {
  test('ASSIGN takes keywords as FORTRAN passes them', () => {
    const job = createJob();
    const name = BigUint64Array.of(L('DATA    '), L('NEXT'));
    expect(syslib.assign(job, L('DN'), name, 'RDM     ', 'A', L('FT10    '), 'BFI', 'OFF', 'LM', 1, 'fd', 'ibm')).toBe(
      0,
    );
    expect(job.dataset(10)).toMatchObject({
      name: 'DATA',
      attributes: { random: true, blankInitiator: false, keywords: { FD: 'IBM', RDM: '' } },
    });
    job.dataset(10).records.writeLine(' '.repeat(5000));
    expect(() => job.dataset(10).records.writeLine('')).toThrow(code('DATASET_LIMIT'));
    expect([syslib.numblks(job, 'DATA'), syslib.numblks(job, 'NONE'), syslib.ifdnt(job, 10)]).toEqual([2, -1, true]);
    expect(() => syslib.assign(job, 'DN', 'X', 'A', 'DATA')).toThrow(code('SL042'));
    expect(() => syslib.assign(job, 'DN', 'X', 'S', 1, 'SZ', 1)).toThrow(code('SL072'));
    syslib.release(job, 'DN', 'DATA');
    expect(syslib.ifdnt(job, 10)).toBe(false);
  });

  test('a value in an array is as long as its keyword allows', () => {
    const job = createJob();
    job.attach('A', 'x');
    const words = (text) => BigUint64Array.from(text.match(/.{1,8}/g), L);
    syslib.save(
      job,
      ...['DN', 'A', 'PDN', 'FIFTEEN_LETTERS NEXT', 'ID', 'EIGHT_IDNEXT', 'NOTES', 'Two words'].map(words),
    );
    expect(syslib.listCatalog(job.catalog)).toMatchObject([
      { pdn: 'FIFTEEN_LETTERS', id: 'EIGHT_ID', notes: 'Two words' },
    ]);
  });

  test('names lead to DSPs', () => {
    const job = createJob();
    expect(['$DSNDSP', '$SDSP', '$SLFT'].map((name) => entry(name)(job, 'FT01'))).toEqual([0, 0, 0]);
    const { dsp, dn } = syslib.getdsp(job, 1);
    syslib.addlft(job, 'ONE', dsp);
    entry('$ALF')(job, 'UNO', dsp);
    expect([dn, entry('$SDSP')(job, 'FT01'), entry('$SLFT')(job, 'FT01')]).toEqual([L('FT01'), dsp, 3]);
    const found = ['$DSNDSP', '$GTDSP', '$GTDSP%', '$SDSP'].map((name) => entry(name)(job, 'UNO'));
    expect(found).toEqual([dsp, dsp, dsp, 0]);
    expect(() => syslib.addlft(job, 'TWO', 999)).toThrow(code('SL007'));
  });

  test('the CAL entries write, position and read', () => {
    const job = createJob();
    const call = (name, ...args) => entry(name)(job, 'D', ...args);
    const words = BigUint64Array.of(65n, 66n);
    for (const name of ['$WWDP', '$WWDR', '$WEOF', '$WCHP', '$WCHR']) call(name, words, 2);
    const position = call('$GPOS');
    for (const name of ['$WWPU', '$WWDS']) call(name, words, 1, 8);
    for (const name of ['$WEOD', '$CBIO', '$BKSPF']) call(name);
    const buffer = new BigUint64Array(9);
    expect([call('$RCHP', buffer, 1).status, call('$RCHR', buffer, 9).count]).toEqual([-1, 3]);
    expect([position, call('$RWDR', buffer, 9)]).toEqual([8, { count: 2, status: 0, ubc: 8 }]);
    call('$ASPOS', position);
    call('$FSPOS');
    call('$BKSP');
    expect(call('$GPOS')).toBe(6);
    syslib.backfile(job, 'D');
    expect(call('$RWDP', buffer, 9).count).toBe(4);
    for (const rewind of [() => call('$REWD'), () => syslib.close(job, 'D')]) {
      call('$SPOS', -1);
      rewind();
      expect(call('$GPOS')).toBe(0);
    }
  });

  test('IBM reals go two to a word', () => {
    const job = createJob();
    syslib.writibm(job, 1, Float64Array.of(-118.625, 9, 1, 9, 0.5), 3, 2);
    const [{ bytes }] = syslib.readRecords(job.dataset(1).contents());
    expect(Buffer.from(bytes).toString('hex')).toBe('c276a0004110000040800000');
    job.dataset(1).rewind();
    const values = new Float64Array(4);
    syslib.readibm(job, 1, values, 2, 1);
    expect([...values]).toEqual([-118.625, 1, 0.5, 0]);
    expect(() => syslib.readibm(job, 1, values, 2, 1)).toThrow(code('SL006'));
    expect(() => syslib.writibm(job, 2, Float64Array.of(1e100), 1, 1)).toThrow(code('OUT_OF_RANGE'));
  });
});

describe('job control', () => {
  test('each way of ending logs what COS does', () => {
    const job = createJob({ services: { callerName: () => 'SUB' } });
    const endings = [syslib.exit, syslib.end, entry('$END'), (job) => entry('$STOP')(job, '12'), entry('$PAUSE')];
    expect([...endings, syslib.errexit].map((ending) => job.runStep(ending).abortCode)).toEqual([0, 0, 0, 0, 0, 25]);
    expect(job.log.texts().slice(0, 4)).toEqual([
      'UT003 - EXIT called by SUB',
      'UT010 - STOP 12       in SUB     ',
      'UT011 - PAUSE          in SUB',
      'AB025 - ERREXIT called by SUB',
    ]);
  });

  test('a reprieve runs once for the conditions in its mask, and may cancel the abort', () => {
    const job = createJob();
    const save = new BigUint64Array(40);
    const run = (mask, then) => {
      let calls = 0;
      const { abortCode } = job.runStep(() => {
        syslib.setrpv(job, () => ++calls && then(job), save, mask);
        throw new CosError('AB023', 'time');
      });
      return [calls, abortCode];
    };
    expect([run(0o100, syslib.end), run(0, syslib.end), save[18]]).toEqual([[0, 23], [0, 23], 0n]);
    expect([run(0o7776, syslib.endrpv), save[18]]).toEqual([[1, 23], 23n]);
    expect([run(0o200, syslib.end), run(0o7776, syslib.errexit)]).toEqual([
      [1, 0],
      [1, 25],
    ]);
  });

  test('messages are cut to length, and classes can be silenced', () => {
    const job = createJob();
    syslib.remark(job, 'x'.repeat(99));
    syslib.remark2(job, `${'y'.repeat(99)}`);
    job.lastOutputLine = ' LINE  ';
    syslib.logecho(job);
    syslib.echo(job, 'OFF', 'ON', 'ABORT');
    job.log.write('hidden', 'CSP', 'JCL');
    job.log.write('shown', 'ABORT', 'ABORT');
    expect(job.log.texts()).toEqual([`UT008 - ${'x'.repeat(71)}`, 'y'.repeat(79), ' LINE', 'shown']);
    expect(() => syslib.remarkf(job, '(I2)', 1)).toThrow(code('NOT_LINKED'));
  });

  test('a program sees and changes its job', () => {
    let seconds = 10;
    const job = createJob({ name: 'ab', timeLimit: 5, clock: { now: () => 0, cpuSeconds: () => seconds } });
    seconds = 12;
    syslib.jsymset(job, 'SSW2', 1n);
    syslib.jsymset(job, 'g3', -4n);
    syslib.option(job, 'LPP', 40);
    syslib.rerun(job, 1);
    syslib.norerun(job, 1);
    expect([syslib.jname(job), syslib.tremain(job), syslib.getlpp(job)]).toEqual([L('AB      '), 3, 40]);
    expect([1, 2, 7].map((n) => syslib.sswitch(job, n))).toEqual([2, 1, 2]);
    expect(['G3', 'TIMELEFT', 'DATE'].map((name) => syslib.jsymget(job, name))).toEqual([-4n, 3000n, L('01/01/70')]);
    expect(job.rerun).toEqual({ allowed: false, watched: false });
    expect(() => syslib.jsymset(job, 'DATE', 0n)).toThrow(code('AB082'));
    expect(() => syslib.jsymget(job, 'J8')).toThrow(code('AB081'));
    syslib.memory(job, 'FL', 1000);
    syslib.memory(job, 'UC', 512);
    expect(syslib.memory(job, 'CURFL')).toBe(1536);
    expect(() => syslib.memory(job, 'UC', 2 ** 24)).toThrow(code('AB014'));
    const table = new BigUint64Array(6);
    syslib.acttable(job, table, 6);
    expect([...table]).toEqual([L('AB'), L('USER'), 0n, 2_000_000n, 0n, 1536n]);
  });

  test('LGO and SYSTEM go to the loader, and the hardware routines say that there is none', () => {
    const loaded = [];
    const job = createJob({
      services: { loadAndGo: ({ name }) => loaded.push(name), systemRequest: (n, a) => a + BigInt(n) },
    });
    job.attach('PROG', 'x');
    expect([job.runStep(() => syslib.lgo(job, 'PROG')).aborted, loaded]).toEqual([false, ['PROG']]);
    expect([job.runStep(() => syslib.lgo(job, 'NONE')).abortCode, syslib.system(job, 2, 3n, 0n)]).toEqual([21, 5n]);
    for (const routine of [syslib.driver, syslib.perf]) expect(() => routine(job)).toThrow(code('UNAVAILABLE'));
  });

  test('jobs that share a catalog exchange messages in order', () => {
    const a = createJob({ name: 'A' });
    const b = createJob({ name: 'B', catalog: a.catalog });
    syslib.erecall(b, 'ENABLE', 1, 0);
    expect(syslib.erecall(b, 'RECALL', 0, 5)).toEqual({ status: 1, oevents: 0, levents: 1 });
    expect(syslib.ijcom(a, BigUint64Array.of(1n, L('B'), 0n, 1n, 7n, 1n, L('B'), 0n, 1n, 8n), 5, 2)).toBe(0);
    expect(syslib.erecall(b, 'RECALL', 0, 5)).toEqual({ status: 0, oevents: 1, levents: 1 });
    const requests = BigUint64Array.from({ length: 15 }, (_, i) => (i % 5 === 0 ? 2n : 0n));
    expect(syslib.ijcom(b, requests, 5, 3)).toBe(1);
    expect([...requests.subarray(0, 13)]).toEqual([2n, L('A'), 0n, 1n, 7n, 2n, L('A'), 0n, 1n, 8n, 2n, 0n, 1n]);
  });
});

describe('exchange packages', () => {
  const xp = new BigUint64Array(16);
  xp[0] = (((0o1234n << 2n) | 2n) << 24n) | 0o77n;
  xp[1] = 3n << 29n;
  xp[3] = (64n << 33n) | (1n << 30n);
  xp[15] = L('ABC');

  function linesOf(mode) {
    const out = new BigUint64Array(192);
    syslib.xpfmt(0, xp, out, mode);
    return Buffer.from(out.buffer).swap64().toString().match(/.{64}/g);
  }

  test('XPFMT finds each field, for either machine', () => {
    const lines = linesOf(L('X'));
    expect(lines[1]).toMatch(/^P {3}00001234c +A0 00000077/);
    expect([lines[2], lines[7], lines[17]].map((line) => line.slice(0, 50).trimEnd())).toEqual([
      'IBA 00000140    A1 00000000',
      'VL  00000100    A6 00000000',
      'S7 0405022060000000000000  ABC.....',
    ]);
    expect(lines.map((line) => line.slice(59).trim()).filter(Boolean)).toEqual(['ON', 'FPE']);
    expect(linesOf(0n)[2]).toMatch(/^BA {2}00000140/);
  });

  test('FXP prints to a dataset', () => {
    const job = createJob();
    syslib.fxp(job, syslib.getdsp(job, 6).dsp, xp, 1n << 63n, 0o41n);
    expect([job.lines().length, job.lines()[24]]).toEqual([25, ' VM 1000000000000000000000  B00 00000010b']);
  });

  test('B2OCT keeps leading zeros, and overflows to asterisks', () => {
    const text = Buffer.from('..........');
    syslib.b2oct(text, 2, 5, 0o7012n, 9);
    syslib.b2oct(text, 8, 2, 1n, 7);
    expect(text.toString()).toBe('.  012.**.');
  });
});
