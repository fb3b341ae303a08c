// The fifth stage: improves the intermediate form. No pass changes the order of floating-point operations.
import type { Routine } from '../ir/routine.ts';
import type { Settings } from '../options.ts';
import { dropDeadCode } from './dead-code.ts';
import { hoist } from './hoist.ts';
import { numberValues } from './numbering.ts';
import { tidy } from './tidy.ts';
import { vectorise } from './vector/vectorise.ts';

export function optimise(routine: Routine, settings: Settings): void {
  const { code } = routine;
  tidy(routine);
  if (!settings.optimise) return;
  numberValues(code);
  if (code.nodes.some(({ kind }) => kind === 'loop')) {
    code.nodes = hoist(code.nodes);
    // What has been lifted from the parts of a loop now stands together, and much of it is the same.
    numberValues(code);
    dropDeadCode(code);
    if (settings.vectorises) vectorise(routine);
  }
  dropDeadCode(code);
}
