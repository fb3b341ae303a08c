// The CFT statement: CFT,I=source,L=listing,B=binary, and the compiler's options.
import { type CompileOptions, compile, type Diagnostic, formatDiagnostic, type SourceFile } from '@coslib/cft';
import type { Job } from '@coslib/syslib';
import { isLocalName, type Keywords } from '@coslib/syslib/library';
import { CosError } from '@coslib/word';
import type { Step } from '../jcl/step.ts';
import { moduleRecords } from '../loader/read-program.ts';
import { dateOf, localDataset, outputOf, readSource, writeListing } from './step-datasets.ts';

const FORM = 'I L B C E EDN ON OFF INT ALLOC TRUNC OPT* AIDS MAXBLOCK UNROLL CPU* LOOPMARK?; DEBUG ANSI SAVEALL INDEF';

/** INT, OPT and the keywords for tuning are accepted and change nothing: integers always have 64 bits. */
function optionsOf(keywords: Keywords): CompileOptions {
  const [on = '', off = ''] = ['ON', 'OFF'].map((keyword) => keywords.text(keyword)?.toUpperCase());
  keywords.choice('INT', ['24', '64']);
  return {
    on: off.includes('Q') ? on : `${on}Q`,
    off,
    allocation: (keywords.choice('ALLOC', ['STATIC', 'STACK', 'HEAP']) ?? 'STATIC') === 'STATIC' ? 'static' : 'stack',
    truncate: keywords.number('TRUNC', 0, 47),
    hiddenLevel: keywords.number('E', 0, 5),
    explainLoops: keywords.choice('AIDS', ['LOOPNONE', 'LOOPPART', 'LOOPALL']) !== 'LOOPNONE',
    ansi: keywords.has('ANSI'),
    saveAll: keywords.has('SAVEALL'),
    indefinite: keywords.has('INDEF'),
  };
}

function includedDataset(job: Job, given: string): SourceFile {
  const name = given.trim().toUpperCase();
  if (isLocalName(name) && job.findDataset(name)) return { name, text: job.lines(name).join('\n') };
  throw new CosError('AB021', `${given} is not a local dataset; in a job, INCLUDE reads what FETCH or ACCESS has got`);
}

function linesOf(diagnostics: readonly Diagnostic[]): string[] {
  return diagnostics.flatMap((diagnostic) => formatDiagnostic(diagnostic).split('\n')).map((line) => ` ${line}`);
}

/** Compiles the next file of I, and adds its modules to B. Mistakes abort the step only with `ON=A`. */
export function cft(job: Job, step: Step, onDiagnostic?: (diagnostic: Diagnostic) => void): void {
  const keywords = step.match(FORM);
  const options = optionsOf(keywords);
  const input = localDataset(job, keywords, 'I', keywords.datasetName('I', '$IN'));
  const [listing, binary] = [outputOf(job, keywords, 'L', '$OUT'), outputOf(job, keywords, 'B', '$BLD')];
  const [cal, messages] = ['C', 'EDN'].map((name) =>
    keywords.has(name) ? outputOf(job, keywords, name, '') : undefined,
  );
  const startedAt = job.cpuSeconds();
  job.log.message('CF000', 'CFT VERSION - COSLIB');
  const compilation = compile(readSource(input), {
    ...options,
    name: input.name,
    include: (name): SourceFile => includedDataset(job, name),
    listing: listing !== undefined,
    cal: cal !== undefined,
    date: dateOf(job),
    linesPerPage: job.linesPerPage,
  });
  const { modules, diagnostics, lines, statements } = compilation;
  const errors = diagnostics.filter(({ level }) => level === 'error');
  for (const diagnostic of diagnostics) onDiagnostic?.(diagnostic);
  writeListing(listing ?? job.dataset('$OUT'), listing ? compilation.listing : linesOf(errors));
  writeListing(messages, linesOf(diagnostics));
  writeListing(cal, compilation.cal);
  for (const record of moduleRecords(modules, dateOf(job))) binary?.records.writeRecord(record);
  const blocks = modules.flatMap((module) => module.blocks).filter(({ kind }) => kind !== 'common');
  job.log.message('CF001', `COMPILE TIME = ${(job.cpuSeconds() - startedAt).toFixed(4)} SECONDS`);
  job.log.message('CF002', `${lines} LINES, ${statements} STATEMENTS`);
  job.log.message('CF003', `${blocks.reduce((sum, { length }) => sum + length, 0)} WORDS OF CODE AND DATA`);
  if (!compilation.hasErrors) return;
  const summary = `${input.name} has ${errors.length} error${errors.length === 1 ? '' : 's'}`;
  if (options.on?.includes('A')) throw new CosError('BAD_SOURCE', summary);
  job.log.message('BAD_SOURCE', summary);
}
