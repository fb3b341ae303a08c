import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { memoryFrontEnd, readRecords } from '@coslib/syslib';
import { describeWithShared } from '@coslib/testing';
import { wordsFromBytes } from '@coslib/word';
import { describe, expect, test } from 'vitest';
import { createJob, runJob, runProgram } from '../src/index.ts';
import { expectedBlocks, sample } from './programs.ts';

describeWithShared('the CAL samples', () => {
  const files = ['hello', 'dataset', 'vector'].flatMap((name) =>
    ['cal', 'obj', 'abs'].map((kind) => `${name}.${kind}`),
  );
  test.each([...files, 'extern.cal', 'extern.obj'])('%s logs the lines of its README', (file) => {
    const { job, errors } = runProgram([sample(`cal/${file}`)]);
    expect(errors).toEqual([]);
    expect(job.log.texts()).toEqual(expectedBlocks('cal', file.split('.')[0])[0]);
  });

  test('dataset leaves its two records in SCRATCH', () => {
    const job = createJob();
    job.runStep(() => job.services.loadAndGo(job.attach('PROGRAM', sample('cal/dataset.abs').contents)));
    const [text, squares, ...others] = readRecords(job.dataset('SCRATCH').contents());
    expect([new TextDecoder().decode(text.bytes), others]).toEqual(['ROUND TRIP WORKS', []]);
    expect([...wordsFromBytes(squares.bytes)]).toEqual(Array.from({ length: 600 }, (_, i) => BigInt(i + 1) ** 2n));
  });
});

// These need binaries that are not ours to hand on. docs/programs.md says where to get them.
const folder = process.env.COSLIB_CRAY_BINARIES ?? '';
const binary = (name) => ({ name, contents: new Uint8Array(readFileSync(join(folder, name))) });

describe.skipIf(!existsSync(join(folder, 'DRVL4B')))('the CFT samples, with GENPRO in COSLIB_CRAY_BINARIES', () => {
  const files = ['scales', 'sines', 'fourier', 'scanner', 'records'].flatMap((name) => [`${name}.cal`, `${name}.obj`]);
  test.each(files)('%s prints the lines of its README', (file) => {
    const { job, output } = runProgram([sample(`cft/${file}`)], { libraries: ['DRVL4B', 'OPRL4B'].map(binary) });
    expect([job.log.texts(), output]).toEqual(expectedBlocks('cft', file.split('.')[0]));
  });
});

describe.skipIf(!existsSync(join(folder, 'tedi.bin')))("Cray's editor, with tedi.bin in COSLIB_CRAY_BINARIES", () => {
  test('edits a dataset with commands from $IN, between steps that use $IN and $OUT too', async () => {
    const lines = Array.from({ length: 1500 }, (_, i) => `LINE ${i + 1}      OF THE TEXT`);
    const frontEnd = memoryFrontEnd({ TEDI: binary('tedi.bin').contents, DOC: lines.join('\n') });
    const statements =
      'JOB,JN=EDIT.\nFETCH,DN=TEDI,DF=TR.\nFETCH,DN=DOC.\nCOPYF.\nTEDI,DN=DOC.\nCOPYF.\nREWIND,DN=DOC.\nCOPYF,I=DOC.';
    const deck = [statements, ' BEFORE', 'DL 2,1499\nCA 1,1,1\nEND', ' AFTER'].join('\n/EOF\n');
    const { errors, output } = await runJob(deck, { frontEnd });
    expect(errors).toEqual([]);
    expect([output[0], output[1], ...output.slice(-4)]).toEqual([
      ' BEFORE',
      ' DOC   1501  LINES',
      ' AFTER',
      lines[0],
      lines[0],
      lines[1499],
    ]);
  });
});
