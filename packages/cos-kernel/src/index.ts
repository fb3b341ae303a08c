export { createJob } from './create-job.ts';
export type { Deck, DeckContents, DeckPart } from './deck.ts';
export type { CpuOptions } from './execution/settings.ts';
export type { Program, Step } from './jcl/step.ts';
export { assembleFile, isProgramFile, loadModules, type ProgramFile } from './loader/files.ts';
export { type ObjectFile, writeObjectFile } from './loader/read-program.ts';
export { type External, findExternal, findRoutines, listRoutines, type Routine } from './registry/routines.ts';
export { type JobResult, type RunOptions, runJob } from './run-job.ts';
export { type ProgramOptions, runProgram } from './run-program.ts';
