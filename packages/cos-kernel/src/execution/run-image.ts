// Starts a program in a job, and lets the libraries see it through the job's services.
import { saveExchangePackage } from '@coslib/core-cpu';
import { ccs, type Dataset, type Job, type JobServices } from '@coslib/syslib';
import { defineJobState } from '@coslib/syslib/library';
import { CosError } from '@coslib/word';
import { type Image, link } from '../loader/link.ts';
import { logWarnings } from '../loader/map.ts';
import { readObjectDataset } from '../loader/read-program.ts';
import { serveRequest } from '../system/requests.ts';
import { Execution } from './execution.ts';
import { programMemoryOf, tableMemoryOf } from './lent-memory.ts';
import { givenLibraries } from './settings.ts';

const MOST_CHAINED = 100;

/** Thrown through a running program to put another in its place. */
class Chain extends Error {
  readonly image: Image;

  constructor(image: Image) {
    super('another program takes over');
    this.image = image;
  }
}

interface Processor {
  /** The step's program. It outlives its run until the step ends, for a reprieve and for libraries to finish with. */
  program: Execution | undefined;
}

/** A step's states are finished in reverse order of first use. A new job uses this one first, so it goes last. */
const processorOf: (job: Job) => Processor = /* @__PURE__ */ defineJobState<Processor>({
  create: (): Processor => ({ program: undefined }),
  released: ({ program }, dataset): void => program?.datasets.finish(dataset),
  endStep: (processor): void => {
    const { program } = processor;
    processor.program = undefined;
    program?.finish();
  },
});

/** The program of the present step, if it has one. */
export const programOf = (job: Job): Execution | undefined => processorOf(job).program;

const running = new WeakSet<Execution>();

function start(job: Job, image: Image): never {
  const processor = processorOf(job);
  const { program: previous } = processor;
  processor.program = undefined;
  job.reprieve = undefined;
  previous?.finish();
  const program = new Execution(job, image);
  processor.program = program;
  program.space.openStandardDatasets();
  try {
    if (job.statement !== '') ccs(job);
  } catch (error) {
    // A program may parse its statement by its own rules, so a syntax error is raised only if it calls CCS.
    if (!(error instanceof CosError)) throw error;
  }
  running.add(program);
  try {
    return program.run();
  } finally {
    running.delete(program);
  }
}

/** Runs a program as the rest of the present step. It ends by throwing `StepExit` or the cause of its abort. */
export function runImage(job: Job, first: Image): never {
  const { program } = processorOf(job);
  if (program && running.has(program)) throw new Chain(first);
  for (let count = 0, image = first; count < MOST_CHAINED; count++) {
    try {
      start(job, image);
    } catch (error) {
      if (!(error instanceof Chain)) throw error;
      image = error.image;
    }
  }
  throw new CosError('AB023', `LGO has started ${MOST_CHAINED} programs in one step; is the chain endless?`);
}

function systemRequest(program: Execution | undefined, code: number, s1: bigint, s2: bigint): bigint {
  if (program === undefined)
    throw new CosError('NOT_LINKED', 'system: its arguments are addresses, so only a Cray program can call it');
  const { cpu } = program.task;
  cpu.registers.s.set([BigInt(code), s1, s2]);
  serveRequest(program, cpu);
  return cpu.registers.s[0];
}

function exchangePackage({ task: { cpu }, lastStop }: Execution): BigUint64Array {
  return BigUint64Array.of(...saveExchangePackage(cpu, lastStop?.reason), cpu.registers.vm);
}

const RUNNING_SERVICES: { readonly [Name in keyof JobServices]: (program: Execution) => JobServices[Name] } = {
  callerName: (program) => () => program.levels(1)[0]?.caller,
  exchangePackage: (program) => () => exchangePackage(program),
  storeCrackedList: (program) => (list) => program.space.storeCrackedList(list),
  dspAddress: (program) => (dataset) => program.space.open(dataset).address,
  tableMemory: (program) => () => tableMemoryOf(program),
  programMemory: programMemoryOf,
  callChain: (program) => (most) => program.levels(most),
  commonBlocks: (program) => () => program.image.commons,
  frameAddress: (program) => () => program.task.cpu.registers.b[2],
  taskId: (program) => () => program.task.owner.id,
};

/** Gives a job the services that need a loader or a running program. The latter are absent while there is none. */
export function addProgramServices(job: Job): void {
  const processor = processorOf(job);
  const whileRunning = <Name extends keyof JobServices>(name: Name): void => {
    let otherwise = job.services[name];
    Object.defineProperty(job.services, name, {
      get: (): JobServices[Name] => (processor.program ? RUNNING_SERVICES[name]?.(processor.program) : otherwise),
      set: (service: JobServices[Name]): void => {
        otherwise = service;
      },
    });
  };
  job.services.loadAndGo ??= (dataset: Dataset): never => {
    const image = link([readObjectDataset(job, dataset)], { libraries: givenLibraries(job) });
    logWarnings(job, image);
    runImage(job, image);
  };
  job.services.systemRequest ??= (code, s1, s2): bigint => systemRequest(processor.program, code, s1, s2);
  for (const name of Object.keys(RUNNING_SERVICES) as (keyof JobServices)[]) whileRunning(name);
}
