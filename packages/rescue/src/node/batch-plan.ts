// Which files a batch holds, and where each goes.
import { accessSync, constants, readdirSync, realpathSync } from 'node:fs';
import { basename, join } from 'node:path';
import { CosError } from '@coslib/word';
import { checkRange } from '@coslib/word/library';
import { type Extraction, extensionOf } from './extraction.ts';
import { statusOf } from './staged-files.ts';

export interface Task {
  readonly input: string;
  readonly output: string;
  /** The file that records how the output was made. */
  readonly stamp: string;
  /** The file that records work that has not succeeded. */
  readonly attempt: string;
  readonly size: number;
}

/** One share of a batch's inputs. The shares neither overlap nor leave gaps. */
export interface Shard {
  /** From 1 to `count`. */
  readonly index: number;
  /** How many shares there are. */
  readonly count: number;
}

const STAMPS = '.coslib-done';
/** Within the stamps' folder. No output has this name, since each has an ending. */
const ATTEMPTS = '.attempts';

function usageError(problem: string): CosError {
  return new CosError('BAD_ARGUMENT', problem);
}

function canList(folder: string): boolean {
  try {
    accessSync(folder, constants.R_OK | constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** The files under a folder, as paths from it. Hidden ones, linked folders and the output folder are left out. */
function filesUnder(folder: string, outputFolder: string, from = ''): string[] {
  return readdirSync(join(folder, from), { withFileTypes: true }).flatMap((entry) => {
    const name = join(from, entry.name);
    if (entry.name.startsWith('.')) return [];
    // A folder that cannot be opened by its name is planned as a file, so that it fails alone.
    if (entry.isDirectory() && canList(join(folder, name)))
      return realpathSync(join(folder, name)) === outputFolder ? [] : filesUnder(folder, outputFolder, name);
    return entry.isDirectory() || (statusOf(join(folder, name))?.isFile() ?? true) ? [name] : [];
  });
}

/** Every machine that is given the same inputs makes the same plan, so shards neither overlap nor leave gaps. */
export function planBatch(
  extraction: Extraction,
  inputs: readonly string[],
  folder: string,
  shard: Shard = { index: 1, count: 1 },
): Task[] {
  checkRange('batch', 'the number of shards', shard.count, 1);
  checkRange('batch', 'the shard', shard.index, 1, shard.count);
  const realFolder = statusOf(folder) ? realpathSync(folder) : '';
  if (statusOf(folder)?.isDirectory() === false)
    throw usageError(`${folder} is not a folder; choose another output folder`);
  const named = inputs.flatMap((input): [input: string, name: string][] => {
    if (input === '-') throw usageError('standard input has no name to give its output in a folder');
    if (!statusOf(input)?.isDirectory()) return [[input, basename(input)]];
    if (realpathSync(input) === realFolder)
      throw usageError(`${folder} is both an input and the output folder; choose another`);
    return filesUnder(input, realFolder).map((name) => [join(input, name), name]);
  });
  if (named.length === 0) throw usageError(`there are no files in ${inputs.join(', ')}`);

  const identityOf = (path: string): string | undefined => {
    const status = statusOf(path);
    return status && `${status.dev}:${status.ino}`;
  };
  const identities = new Set(named.map(([input]) => identityOf(input) ?? input));
  const sources = new Map<string, string>();
  const tasks = named.map(([input, name]): Task => {
    const outputName = `${name}.${extensionOf(extraction)}`;
    const output = join(folder, outputName);
    if (sources.has(output)) throw usageError(`${sources.get(output)} and ${input} would both become ${output}`);
    if (identities.has(identityOf(output) ?? ''))
      throw usageError(`${output} is also an input; choose another output folder`);
    sources.set(output, input);
    const [stamp, attempt] = [join(folder, STAMPS, outputName), join(folder, STAMPS, ATTEMPTS, outputName)];
    return { input, output, stamp, attempt, size: statusOf(input)?.size ?? 0 };
  });
  return tasks.sort((a, b) => (a.output < b.output ? -1 : 1)).filter((_, i) => i % shard.count === shard.index - 1);
}
