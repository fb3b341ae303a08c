// SEGLDR: the loader again, steered by directives. Every segment is always in memory, so a tree changes nothing.
import type { Dataset, Job } from '@coslib/syslib';
import { isLocalName } from '@coslib/syslib/library';
import type { Step } from '../jcl/step.ts';
import { type Directive, parseDirectives, readDirectives } from './directives.ts';
import { isBuiltInLibrary, type Load, load, presetOf } from './load.ts';
import { localDataset, outputOf } from './step-datasets.ts';

type Plan = { -readonly [Key in keyof Load]: Load[Key] } & { readonly synonyms: Map<string, string> };

/** These place modules in segments, size memory or shape Cray's listing. */
const IDLE =
  'ALIGN COMMONS DUP DUPENTRY DUPLOAD DYNAMIC ECHO ENDSEG FORCE HEAP LOWHEAP MODULES NORED ORDER PADINC REDEF SAVE SEGMENT SID SLT STACK SYMBOLS TITLE'.split(
    ' ',
  );
const KNOWN = 'ABS BIN EQUIV LIB MAP MLEVEL NODEFLIB PRESET TREE TRIAL USX XFER';

function obey(job: Job, plan: Plan, directive: Directive, listing: Dataset | undefined): void {
  const [, name, value] = /^(\w*)\s*=?\s*(.*)$/.exec(directive.text) ?? [];
  const values = value.split(/[\s,:()]+/).filter((part) => part !== '');
  const choice = (allowed: readonly string[]): string => {
    if (allowed.includes(value)) return value;
    throw directive.error(`${name} must be one of ${allowed.join(' ')}`);
  };
  const local = (dn: string): Dataset => {
    const dataset = isLocalName(dn) ? job.findDataset(dn) : undefined;
    if (dataset) return dataset;
    throw directive.error(`${dn} is not a local dataset; ACCESS or FETCH it first`);
  };
  if (['ABS', 'BIN', 'EQUIV', 'LIB', 'XFER'].includes(name) && values.length === 0)
    throw directive.error(`${name} needs a value`);
  switch (name) {
    case 'ABS':
      if (!isLocalName(value)) throw directive.error(`${value} is no dataset name`);
      plan.absolute = job.dataset(value);
      break;
    case 'BIN':
      plan.inputs = [...new Set([...plan.inputs, ...values.map(local)])];
      break;
    case 'EQUIV':
      for (const synonym of values.slice(1)) plan.synonyms.set(synonym, values[0]);
      break;
    case 'LIB':
      plan.libraries = [...plan.libraries, ...values.filter((dn) => !isBuiltInLibrary(job, dn)).map(local)];
      break;
    case 'MAP': {
      const kind = choice(['NONE', 'STAT', 'BRIEF', 'ALPHA', 'ADDRESS', 'PART', 'EPXRF', 'CBXRF', 'FULL']);
      plan.map = kind === 'NONE' ? undefined : { listing, isFull: kind === 'FULL' || kind === 'EPXRF' };
      break;
    }
    case 'MLEVEL':
      plan.logsWarnings = choice(['ERROR', 'WARNING', 'CAUTION', 'NOTE', 'COMMENT']) !== 'ERROR';
      break;
    case 'NODEFLIB':
      plan.unsearched = 'all';
      break;
    case 'PRESET':
      plan.preset = presetOf(value, directive.error);
      break;
    case 'USX':
      // A warning is the level at which SEGLDR makes no program.
      plan.refusesUnresolved = choice(['WARNING', 'CAUTION', 'IGNORE']) === 'WARNING';
      break;
    case 'XFER':
      plan.start = value;
      break;
    default:
      if (!IDLE.includes(name))
        throw directive.error(`unknown directive ${name || value}; those that act are ${KNOWN}`);
      job.log.write(`SEGLDR: no effect here: ${name}`, 'EXP', 'EXPINF');
  }
}

export function segldr(job: Job, step: Step): void {
  const keywords = step.match('I? L DW CMD; GO');
  const listing = outputOf(job, keywords, 'L', '$OUT');
  const hasInput = keywords.has('I') && keywords.text('I') !== '0';
  const directives = [
    ...parseDirectives('SEGLDR', 'CMD', keywords.text('CMD') ?? '', /;/),
    ...(hasInput
      ? readDirectives('SEGLDR', localDataset(job, keywords, 'I', keywords.datasetName('I', '$IN')), /;/)
      : []),
  ];
  const plan: Plan = {
    inputs: [],
    libraries: [],
    unsearched: [],
    synonyms: new Map(),
    logsWarnings: true,
    refusesUnresolved: false,
    absolute: undefined,
    runs: keywords.has('GO'),
  };
  let [tree, isTrial]: [Directive | undefined, boolean] = [undefined, false];
  for (const directive of directives) {
    if (directive.text === 'TREE') tree = directive;
    else if (directive.text === 'ENDTREE') tree = undefined;
    else if (directive.text === 'TRIAL') isTrial = true;
    else if (tree === undefined && !/^COMMENT\b/.test(directive.text)) obey(job, plan, directive, listing);
  }
  if (tree) throw tree.error('this TREE has no ENDTREE');
  if (plan.inputs.length === 0) plan.inputs = [localDataset(job, keywords, 'BIN', '$BLD')];
  load(
    job,
    isTrial
      ? { ...plan, absolute: undefined, runs: false }
      : { ...plan, absolute: plan.absolute ?? job.dataset('$ABD') },
  );
}
