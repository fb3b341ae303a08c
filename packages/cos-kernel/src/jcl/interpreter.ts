// Runs a job's statements, each as a step, and after an abort goes on from the next EXIT.
import { type Dataset, type Job, StepExit, type StepResult, sdaccess } from '@coslib/syslib';
import { crackItems, isLocalName, parametersOf, StatementError, whileExecuting } from '@coslib/syslib/library';
import { CosError } from '@coslib/word';
import { badArgument } from '@coslib/word/library';
import { type Context, flowVerbs, invoke, keywordsOf } from './flow.ts';
import { Frames } from './frames.ts';
import { findProcedure, holdsText, proceduresIn } from './libraries.ts';
import { echo, secretsOf, withPlace } from './report.ts';
import type { Statement } from './statements.ts';
import { type Program, stepOf } from './step.ts';
import { runJobStatement, simpleVerbs } from './verbs.ts';

export class Interpreter {
  /** What aborted steps, in order. */
  readonly errors: CosError[] = [];
  readonly #job: Job;
  readonly #frames: Frames;
  readonly #flowVerbs = flowVerbs();
  readonly #simpleVerbs = simpleVerbs();
  readonly #standardPrograms: ReadonlyMap<string, Program>;
  readonly #userPrograms = new Map<string, Program>();
  /** Statements run so far, and those of them that were not comments. */
  #count = 0;
  #steps = 0;

  constructor(job: Job, standardPrograms: ReadonlyMap<string, Program>, programs: Readonly<Record<string, Program>>) {
    this.#job = job;
    this.#standardPrograms = standardPrograms;
    this.#frames = new Frames(job);
    for (const [name, program] of Object.entries(programs)) {
      const verb = name.toUpperCase();
      if (!/^[A-Z$%@][A-Z0-9$%@]*$/.test(verb))
        throw badArgument('runJob', `"${name}" cannot be the verb of a program`);
      if (this.#flowVerbs.has(verb) || this.#simpleVerbs.has(verb)) {
        throw badArgument('runJob', `${verb} is built in, so it cannot name a program`);
      }
      if (typeof program !== 'function') throw badArgument('runJob', `the program ${verb} must be a function`);
      this.#userPrograms.set(verb, program);
    }
  }

  async run(statements: readonly Statement[], statementLimit: number): Promise<void> {
    const frames = this.#frames;
    frames.enter(statements);
    this.#job.services.nextStatement = (): string | undefined => {
      const statement = frames.top.next < frames.top.statements.length ? frames.take() : undefined;
      this.#echo(statement);
      return statement?.text;
    };
    for (let statement = frames.take(); statement; statement = frames.take()) {
      const overLimit = ++this.#count > statementLimit;
      if (statement.verb === '*' && !overLimit) {
        this.#echo(statement);
        continue;
      }
      const result = await this.#step(statement, overLimit ? statementLimit : undefined);
      // A job whose JOB statement is bad never starts, and one at its limit must not loop on after an EXIT.
      if (result.endsJob || (result.aborted && (overLimit || this.#steps === 1))) frames.leaveAll();
      else if (result.aborted) this.#echo(frames.skipPastExit());
    }
  }

  #secrets({ verb }: Statement): Set<string> {
    return secretsOf(this.#job, verb, this.#userPrograms.has(verb) || this.#standardPrograms.has(verb));
  }

  #echo(statement: Statement | undefined): void {
    if (statement) echo(this.#job, statement.lines, this.#secrets(statement));
  }

  async #step(statement: Statement, limitPassed: number | undefined): Promise<StepResult> {
    const job = this.#job;
    let thrown: { error: unknown } | undefined;
    this.#steps++;
    this.#echo(statement);
    job.statement = statement.text;
    job.beginStep(statement.verb.slice(0, 16));
    try {
      if (limitPassed !== undefined) {
        throw new CosError(
          'STATEMENT_LIMIT',
          `the job has run ${limitPassed} statements, its limit; is a LOOP endless?`,
        );
      }
      job.checkTime();
      await this.#execute({ job, frames: this.#frames, statement });
    } catch (error) {
      thrown = { error: error instanceof StepExit ? error : withPlace(error, statement, this.#secrets(statement)) };
    }
    const result = job.endStep(thrown);
    const { error } = result;
    if (result.aborted) this.errors.push(error instanceof CosError ? error : new CosError('AB025', String(error)));
    return result;
  }

  #execute(context: Context): unknown {
    const { job, statement } = context;
    const { verb, text, fault } = statement;
    if (fault) throw fault;
    if (this.#steps === 1) {
      if (verb !== 'JOB') throw new StatementError('CS001', 'a deck must start with a statement like JOB,JN=name.', 0);
      return runJobStatement(job, parametersOf(crackItems(text)));
    }
    const flow = this.#flowVerbs.get(verb);
    if (flow) return flow(context);
    if (verb === 'ACCOUNT' && this.#steps !== 2) throw new StatementError('CS035', 'ACCOUNT must follow JOB', 0);
    if (cutsValueShort(statement)) {
      const cause = "this period ends the statement; put a value that has one in apostrophes, as in TEXT='a.txt'";
      throw new StatementError('CC004', cause, text.length - 1);
    }
    const simple = this.#simpleVerbs.get(verb);
    return simple ? simple.run(job, keywordsOf(statement, simple.form)) : this.#runByName(context);
  }

  /** The user's programs, local datasets, the library list, the standard programs, then the system directory. */
  #runByName(context: Context): unknown {
    const { job, statement } = context;
    const { verb } = statement;
    const step = stepOf(statement);
    const own = this.#userPrograms.get(verb);
    if (own) return own(job, step);
    const local = isLocalName(verb) && !job.canAttach(verb) ? job.findDataset(verb) : undefined;
    if (local) return runDataset(context, local);
    const procedure = findProcedure(job, verb);
    if (procedure) return invoke(context, procedure, statement);
    const standard = this.#standardPrograms.get(verb);
    if (standard) return standard(job, step);
    if (isLocalName(verb) && sdaccess(job, verb) === 0) return runDataset(context, job.dataset(verb));
    throw new StatementError(
      'CS009',
      `unknown verb ${verb}: there is no statement, procedure or program of that name`,
      0,
    );
  }
}

/** As in `TEXT=out.txt.`, which COS would read as the file OUT and a comment. */
function cutsValueShort({ text, comment }: Statement): boolean {
  const namesFile = /\b(TEXT|SDN|PDN|VOL)\s*=[^,]*$/i.test(text);
  return /\w\.$/.test(text) && text.includes('=') && (namesFile ? /^\w/ : /^\w+[.,)]/).test(comment);
}

function runDataset(context: Context, dataset: Dataset): void {
  const { job, statement } = context;
  if (holdsText(job, dataset)) {
    const procedures = proceduresIn(job, dataset);
    const procedure =
      procedures.get(statement.verb) ?? (procedures.size === 1 ? [...procedures.values()][0] : undefined);
    if (procedure === undefined) {
      throw new CosError(
        'CS009',
        `${dataset.name} is text, not a program or a procedure; use CALL,DN=${dataset.name}.`,
      );
    }
    invoke(context, procedure, statement);
    return;
  }
  const { loadAndGo } = job.services;
  if (loadAndGo === undefined) throw new CosError('CS009', `${dataset.name} cannot be run: the job has no loader`);
  whileExecuting(job, dataset, () => loadAndGo(dataset));
}
