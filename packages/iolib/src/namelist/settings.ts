// What a program has changed about its NAMELIST statements. It lasts until the step ends.
import type { DatasetName, Job } from '@coslib/syslib';
import { checkJob, defineJobState } from '@coslib/syslib/library';
import type { NamelistStyle } from './namelist-writer.ts';
import type { NamelistSyntax } from './parser.ts';

export type CharacterSet = Exclude<keyof NamelistSyntax, 'firstColumn'> | 'flags';

/** Changes from the defaults of whichever dialect a statement uses. */
export interface NamelistSettings {
  skip: number;
  converts: boolean;
  echoUnit: DatasetName | undefined;
  /** Each character that has been added (true) or removed (false). */
  readonly sets: Record<CharacterSet, Map<string, boolean>>;
  readonly style: Partial<NamelistStyle>;
}

function defaults(): NamelistSettings {
  const sets = {
    delimiters: new Map(),
    separators: new Map(),
    assigners: new Map(),
    comments: new Map(),
    flags: new Map(),
  };
  return { skip: 1, converts: true, echoUnit: undefined, sets, style: {} };
}

const stateOf: (job: Job) => NamelistSettings = /* @__PURE__ */ defineJobState<NamelistSettings>({
  create: defaults,
  endStep: (settings: NamelistSettings): void => void Object.assign(settings, defaults()),
});

export function namelistSettings(routine: string, job: Job): NamelistSettings {
  checkJob(routine, job);
  return stateOf(job);
}

/** A set of characters as the program has changed it. */
export function changedSet(settings: NamelistSettings, set: CharacterSet, standard: string): string {
  const changes = settings.sets[set];
  return [...new Set([...standard, ...changes.keys()])].filter((character) => changes.get(character) ?? true).join('');
}
