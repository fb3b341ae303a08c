// The statements that steer the job.
import { type Dataset, type Job, StepExit } from '@coslib/syslib';
import { crackItems, Keywords, parametersOf, StatementError } from '@coslib/syslib/library';
import { CosError, type ErrorCode } from '@coslib/word';
import { encodeStoredText } from '@coslib/word/library';
import { type Block, blockAt } from './blocks.ts';
import { expressionValue, leavesBlock, runPrint, runSet } from './expressions.ts';
import type { Frames } from './frames.ts';
import { defineProcedure, holdsText, sourceOf } from './libraries.ts';
import { expandProcedure, type Procedure, parseProcedure } from './procedures.ts';
import { echo, secretsOf } from './report.ts';
import { type SourceLine, type Statement, splitStatements } from './statements.ts';

export interface Context {
  readonly job: Job;
  readonly frames: Frames;
  readonly statement: Statement;
}

export function keywordsOf({ verb, text }: Statement, form: string): Keywords {
  return new Keywords(verb, form, parametersOf(crackItems(text)));
}

function ownBlock({ frames }: Context): Block & { readonly end: number } {
  return blockAt(frames.top.blocks, frames.top.next - 1);
}

/** The block of a statement that takes no parameters. */
function bareBlock(context: Context): Block & { readonly end: number } {
  keywordsOf(context.statement, '');
  return ownBlock(context);
}

function branch(context: Context): void {
  const { job, statement } = context;
  const frame = context.frames.top;
  const { branches, end } = statement.verb === 'ELSE' ? bareBlock(context) : ownBlock(context);
  const isLive = statement.verb === 'IF' || frame.seekingBranch;
  frame.seekingBranch = false;
  if (!isLive) frame.next = end;
  else if (statement.verb !== 'ELSE' && expressionValue(job, statement) === 0n) {
    const following = branches.find((index) => index >= frame.next);
    frame.seekingBranch = following !== undefined;
    frame.next = following ?? end;
  }
}

function leaveBlock(context: Context): void {
  const { end } = ownBlock(context);
  if (leavesBlock(context.job, context.statement)) context.frames.top.next = end + 1;
}

function loop(context: Context): void {
  if (!bareBlock(context).hasExit) context.job.log.message('CS043', 'this LOOP has no EXITLOOP', 'CSP');
}

function endLoop(context: Context): void {
  context.frames.top.next = bareBlock(context).start + 1;
}

function exit({ statement }: Context): never {
  keywordsOf(statement, '');
  throw new StepExit(true);
}

function returnToCaller({ job, frames, statement }: Context): void {
  const aborts = keywordsOf(statement, '; ABORT').has('ABORT');
  if (!frames.inProcedure) {
    job.log.message('CS033', 'RETURN outside a procedure is ignored', 'CSP');
    return;
  }
  frames.leave();
  if (aborts) throw new CosError('AB025', 'the procedure returned with ABORT');
}

function define({ job, statement }: Context): void {
  keywordsOf(statement, '');
  const body = statement.body ?? [];
  echo(job, [...body.filter(({ text }) => text.trim() !== ''), { text: 'ENDPROC.' }], secretsOf(job, 'JOB', false));
  defineProcedure(job, parseProcedure(body));
}

export function invoke({ job, frames }: Context, procedure: Procedure, call: Statement): void {
  frames.checkDepth();
  const { statements, data } = expandProcedure(procedure, call);
  for (const [name, lines] of data) {
    const dataset = job.dataset(name);
    job.rewind(dataset);
    for (const line of lines) dataset.records.writeLine(encodeStoredText(line.normalize()));
    dataset.records.endData();
    job.rewind(dataset);
  }
  frames.enter(statements);
}

function linesToCall(job: Job, dataset: Dataset): SourceLine[] {
  job.flush(dataset);
  if (dataset.size > 0 && !holdsText(job, dataset)) throw new CosError('CS009', `CALL: ${dataset.name} is not text`);
  return sourceOf(job, dataset, 1);
}

function call(context: Context): void {
  const { job, frames, statement } = context;
  const keywords = keywordsOf(statement, 'DN!; CNS');
  const name = keywords.datasetName('DN');
  const dataset = job.findDataset(name);
  if (dataset === undefined) throw keywords.error('AB021', 'DN', `${name} is not a local dataset`);
  const lines = linesToCall(job, dataset);
  if (!keywords.has('CNS')) {
    frames.enter(splitStatements(lines));
    return;
  }
  const frame = frames.top;
  while (frame.statements[frame.next]?.verb === '*') frame.next++;
  const invocation = frame.statements[frame.next++];
  if (invocation === undefined) throw keywords.error('CS122', 'CNS', 'a statement with the arguments must follow');
  echo(job, invocation.lines, secretsOf(job, invocation.verb, false));
  const [first] = splitStatements(lines).filter(({ verb }) => verb !== '*');
  invoke(context, parseProcedure(first?.body ?? lines), invocation);
}

function misplaced(code: ErrorCode, cause: string): () => never {
  return (): never => {
    throw new StatementError(code, cause, 0);
  };
}

export function flowVerbs(): Map<string, (context: Context) => unknown> {
  return new Map(
    Object.entries({
      CALL: call,
      ELSE: branch,
      ELSEIF: branch,
      ENDIF: bareBlock,
      ENDLOOP: endLoop,
      ENDPROC: misplaced('CS039', 'ENDPROC has no PROC to belong to'),
      EXIT: exit,
      EXITIF: leaveBlock,
      EXITLOOP: leaveBlock,
      IF: branch,
      JOB: misplaced('CS001', 'JOB can only be the first statement'),
      LOOP: loop,
      PRINT: ({ job, statement }: Context): void => runPrint(job, statement),
      PROC: define,
      RETURN: returnToCaller,
      SET: ({ job, statement }: Context): void => runSet(job, statement),
    }),
  );
}
