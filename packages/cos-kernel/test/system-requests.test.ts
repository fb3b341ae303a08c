import { assemble, writeModule } from '@coslib/core-cpu';
import { encodeDataset, fixedClock, memoryFrontEnd, readRecords } from '@coslib/syslib';
import { bytesFromWords } from '@coslib/word';
import { expect, test } from 'vitest';
import { runJob } from '../src/index.ts';
import { INTEGERS, main, print, REALS, run, WORDS } from './programs.ts';

const request = (code, address) => `S0 O'${code} | S1 ${address} | EX`;
const field = (word, last, width) => `S1 ${word} | S1 S1>${63 - last} | S2 <${width} | S1 S1&S2`;
/** Opens a dataset, and leaves the address of its DSP, which the system gives as an offset, in A5. */
const open = (odn) => `${request(10, odn)} | A5 O'102, | A4 ${odn}+1, | A5 A5-A4`;

/** Runs a program, and gives a dataset's stored bytes as the step left them. */
async function datasetAfter(program, name, stored) {
  let bytes = new Uint8Array();
  const programs = {
    GIVE: (job) => stored && job.attach(name, stored),
    TAKE: (job) => {
      bytes = new Uint8Array(job.dataset(name).size);
      job.dataset(name).readBytes(bytes, 0);
    },
  };
  const { errors, output } = await runJob(`JOB,JN=T.\nGIVE.\nCAL,L=0.\nLDR.\nTAKE.\n/EOF\n${program}`, { programs });
  expect(errors).toEqual([]);
  return { bytes, output };
}

test('the JCB has the statement, its cracked form and the name of the job', () => {
  const show = print(
    '(1X,2A8,1X,A4,I3,A2,I3,1X,A5)',
    [WORDS, '5', 2],
    [WORDS, "O'20"],
    [INTEGERS, "O'21"],
    [WORDS, "O'22"],
    [INTEGERS, "O'23"],
    [WORDS, "O'100"],
  );
  expect(run(main(show), { name: 'MYJOB', parameters: 'DN=DOCUMEN' }).output).toEqual([
    ' MAIN,DN=DOCUMEN. MAIN 15DN  7 MYJOB',
  ]);
});

test('the date, time and processor time', () => {
  const calls = [request(2, 'X'), request(3, 'X+1'), request(26, 'X+2'), request(27, 'X+3')].join(' | ');
  const { output } = run(
    main(`${calls} | ${print('(3A9,F3.0)', [WORDS, 'X', 3], [REALS, 'X+3'])}`, 'X: CON 0,0,0,9.'),
    { clock: fixedClock('1985-03-01T12:34:56Z') },
  );
  expect(output).toEqual([' 03/01/85 12:34:56 85060    0.']);
});

test('F$TRM ends the job, where F$ADV ends only the step', async () => {
  const outputs = [0, 6].map(
    async (code) =>
      (await runJob(`JOB,JN=T.\nCAL,L=0.\nLDR.\nCOPYF.\n/EOF\n${main(request(code, 0))}\n/EOF\n NEXT`)).output,
  );
  expect(await Promise.all(outputs)).toEqual([[' NEXT'], []]);
});

test('F$DNT looks a dataset up or makes it, and F$RLS discards it', () => {
  const define = (ddl, at) => `${request(14, ddl)} | X+${at}, S0`;
  const code = `${define('FIND', 0)} | ${define('MAKE', 1)} | ${define('FIND', 2)} | ${request(20, 'MAKE')} | ${define('FIND', 3)}`;
  const data = "FIND: CON 'NEW'L,0,1S61,0,0,0 | MAKE: CON 'NEW'L,0,0,0,0,0 | X: BSS 4";
  expect(run(main(`${code} | ${print('(4I2)', [INTEGERS, 'X', 4])}`, data)).output).toEqual([' 1 0 0 1']);
});

test('circular I/O copies a dataset of many blocks through two buffers, even as the program grows under them', async () => {
  const stored = encodeDataset([
    [bytesFromWords(BigUint64Array.from({ length: 5000 }, (_, i) => BigInt(i)))],
    ['LAST'],
  ]);
  // One block at a time: fill, move a block from one buffer to the other, advance OUT and IN, and empty.
  const advance = (dsp, word) =>
    `S1 ${word},${dsp} | S2 512 | S1 S1+S2 | A1 S1 | A2 4,${dsp} | A0 A1-A2 | JAN *+6 | S2 2048 | S1 S1-S2 | PASS | ${word},${dsp} S1`;
  const code = `NEXT: ${request(73, 'GROW')} | ${open('TO')} | A3 A5 | ${open('FROM')} | ${request(22, 'A5')} | A1 2,A5 | A2 3,A5 | A0 A1-A2 | JAZ DONE
    A1 2,A3 | A4 512 | MOVE: A4 A4-1 | A6 A2+A4 | S1 ,A6 | A6 A1+A4 | ,A6 S1 | A0 A4 | JAN MOVE
    ${advance('A5', 3)} | ${advance('A3', 2)} | ${request(23, 'A3')} | J NEXT
    DONE: ${field('1,A5', 1, 1)} | X, S1 | ${request(12, 'TO')} | X+1, S2 | ${print('(2I3)', [INTEGERS, 'X', 2])}`;
  const data = "FROM: CON 'SOURCE'L,0 | TO: CON 'COPY'L,0 | GROW: VWD 12/1,52/9000 | X: BSS 2";
  const programs = {
    GIVE: (job) => job.attach('SOURCE', stored),
    TAKE: (job) => expect([...readRecords(job.dataset('COPY').contents())]).toEqual([...readRecords(stored)]),
  };
  const { errors, output } = await runJob(`JOB,JN=T.\nGIVE.\nCAL,L=0.\nLDR.\nTAKE.\n/EOF\n${main(code, data)}`, {
    programs,
  });
  expect([errors, output]).toEqual([[], ['  1  9']]);
});

test.each([3, 510, 511])(
  '%i words left in a buffer are written at the end of the step, with their end marks',
  async (count) => {
    const code = `${open('ODN')} | A1 2,A5 | A2 ${count + 1} | A2 A1+A2 | S1 2,A5 | S2 ${count + 1} | S1 S1+S2 | 2,A5 S1
    S1 A1 | S2 =1S59, | S1 S1!S2 | 5,A5 S1 | S1 77 | -1,A2 S1`;
    const { bytes } = await datasetAfter(main(code, "ODN: CON 'LEFT'L,0"), 'LEFT');
    const record = new Uint8Array(8 * count).with(8 * count - 1, 77);
    const expected = encodeDataset([[record]]);
    // The count of blocks since the start of the record is the library's to keep, and it is 0 here.
    expect([...readRecords(bytes)].map((read) => read.bytes)).toEqual([record]);
    expect(bytes.subarray(0, expected.length)).toEqual(expected.subarray(0, bytes.length));
  },
);

test('F$BIO reads part of a record, then the rest, then the end of the file', async () => {
  const read = (word, at) =>
    `S1 ${word}, | 7,A5 S1 | ${request(34, 'A5')} | ${field('7,A5', 39, 24)} | X+${at}, S1 | ${field('5,A5', 3, 4)} | X+${at + 1}, S1`;
  const code = `${open('ODN')} | ${read('PART', 0)} | ${read('REST', 2)} | ${read('REST', 4)} | ${print('(6I2,1X,A8)', [INTEGERS, 'X', 6], [WORDS, 'Y'])}`;
  const data = "ODN: CON 'TEXT'L,0 | PART: VWD 16/0,24/1,24/Y | REST: VWD 10/O'10,6/0,24/9,24/Y | X: BSS 6 | Y: BSS 9";
  const { output } = await datasetAfter(main(code, data), 'TEXT', encodeDataset([['12345678ABCDEFGH']]));
  expect(output).toEqual([' 1 0 1 8 0 2 ABCDEFGH']);
});

test('MEMORY extends blank common, up to the limit of the job', async () => {
  const program = main(
    `CALL MEMORY,(='UC'L,=100000) | S1 5 | X+99999, S1 | ${print('(I2)', [INTEGERS, 'X+99999'])}`,
    'SECTION COMMON | X: BSS 1',
  );
  expect(run(program).output).toEqual([' 5']);
  expect((await runJob(`JOB,JN=T,MFL=50000.\nCAL,L=0.\nLDR.\n/EOF\n${program}`)).errors[0].code).toBe('AB014');
});

test("a program may take the room below the LFT itself, and ask for more by a signed size, as Cray's heap does", () => {
  const limit = (at) => `${field("O'101,", 39, 24)} | X+${at}, S1`;
  const take = `A1 O'103, | S1 A1 | S1 S1<24 | S2 O'101, | S3 <24 | S3 S3<24 | S2 S1!S2&S3 | O'101, S2 | X+3, A1 | S1 77 | -1,A1 S1`;
  const code = `${take} | ${request(10, 'ODN')} | ${limit(0)} | ${request(73, 'MORE')} | ${request(73, 'LESS')} | ${limit(1)}
    A1 X+3, | S1 -1,A1 | X+2, S1 | ${print('(4I8)', [INTEGERS, 'X', 4])}`;
  const { output } = run(main(code, "ODN: CON 'NEW'L,0 | MORE: CON 5000 | LESS: VWD 40/0,24/-1000 | X: BSS 4"));
  const [kept, changed, last, taken] = output[0].trim().split(/ +/).map(Number);
  expect([kept, changed, last]).toEqual([taken, taken + 4000, 77]);
});

test('FETCH without DF takes the bare tables of a program', async () => {
  const [module] = assemble(main("MESSAGE 'FETCHED'")).modules;
  const frontEnd = memoryFrontEnd({ BIN: bytesFromWords(writeModule(module)) });
  const { errors, log } = await runJob('JOB,JN=T.\nFETCH,DN=P,TEXT=BIN.\nLDR,DN=P.', { frontEnd });
  expect([errors, log.join()]).toEqual([[], expect.stringMatching(/USER +FETCHED/)]);
});
