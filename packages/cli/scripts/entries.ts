// Joins a routine's row of the signature table with the doc comment of its export.
import type { Callable, Parameter } from '@coslib/contracts';
import type { Routine } from '@coslib/cos-kernel/registry';
import type { Argument } from '@coslib/word/signature';
import type { DescribedArgument, Entry, TypeScriptCall } from '../src/manual/entry.ts';
import { fortranForms, fortranMeaning } from './fortran-forms.ts';
import { sizeInWords } from './sizes.ts';

/** A library's main entry point: its values by name, and their declarations. */
export interface Library {
  readonly exports: Readonly<Record<string, unknown>>;
  readonly callables: readonly Callable[];
}

const sentence = (text: string): string => text[0].toUpperCase() + text.slice(1).replace(/\.?$/, '.');

/** A leading underscore only tells the compiler that a parameter is unused. */
const shownName = (name = 'options'): string => name.replace(/^_/, '');

const isReturned = ({ direction, extent, type }: Argument): boolean =>
  direction === 'out' && (extent === undefined || type === 'text');

function declarationOf({ name, parameters, returnType, contract }: Callable): string {
  const list = parameters.map(({ name, type, optional, rest }: Parameter, i) => {
    return `${rest ? '...' : ''}${shownName(name ?? contract.params[i]?.name)}${optional ? '?' : ''}: ${type}`;
  });
  return `${name}(${list.join(', ')}): ${returnType}`;
}

/** For each of the manual's arguments, the index of the parameter that takes it, or -1. */
function parameterIndexes(routine: Routine, { parameters }: Callable): number[] {
  const { args, needsJob } = routine;
  const passed = args.filter((arg) => !isReturned(arg));
  const first = needsJob ? 1 : 0;
  const rest = parameters.findIndex((parameter) => parameter.rest);
  // Where the export folds arguments away, as `open` does into its options, places say nothing and names must do.
  const keepsPlaces = rest >= 0 || first + passed.length <= parameters.length;
  return args.map((arg) => {
    if (isReturned(arg) || fortranMeaning(routine, arg)) return -1;
    if (!keepsPlaces) return parameters.findIndex(({ name }) => shownName(name) === arg.name);
    const place = first + passed.indexOf(arg);
    return rest >= 0 ? Math.min(place, rest) : place;
  });
}

function remarksOn({ face, status, evidence, note }: Routine, twin: string | undefined): string[] {
  const remarks = [
    status === 'implemented' && 'Implemented.',
    status === 'reconstructed' && 'Reconstructed: its calling sequence or layout is lost or unconfirmed.',
    status === 'unavailable' && 'Unavailable: a call throws.',
    note && sentence(note),
    evidence === 'recalled' && 'No surviving source vouches for its name.',
    face === 'entry' && 'Only compiled programs call it by this name.',
    face === 'internal' && 'It is done inside the library, and has no known calling sequence.',
    twin && `In TypeScript, \`${twin}\` does its work.`,
  ];
  return remarks.filter((remark) => typeof remark === 'string' && remark !== '') as string[];
}

function rowOf(routine: Routine, twin?: string): Entry {
  const { name, face, status, group, purpose, evidence, note, needsJob, result, linkage } = routine;
  const args = routine.args.map((arg): DescribedArgument => ({ ...arg, size: sizeInWords(arg) }));
  const externals = linkage.map(({ spelling }) => spelling);
  return {
    name,
    package: routine.package,
    face,
    status,
    group,
    purpose,
    evidence,
    note,
    needsJob,
    args,
    result,
    externals,
    description: sentence(purpose),
    fortran: fortranForms(routine),
    errors: [],
    remarks: remarksOn(routine, twin),
  };
}

export function entryOf(routine: Routine, { exports, callables }: Library): Entry {
  const exportOf = (value: unknown): string | undefined => Object.keys(exports).find((key) => exports[key] === value);
  if (routine.face !== 'export') return rowOf(routine, exportOf(routine.vector ?? routine.run));

  const name = routine.name.toLowerCase();
  const overloads = callables.filter((callable) => callable.name === name);
  if (overloads.length === 0) throw new Error(`@coslib/${routine.package} does not declare the function ${name}`);
  const vectorForms = callables.filter((callable) => routine.vector && callable.name === `${name}v`);
  const [first] = overloads;
  const { description, params, returns, throws } = first.contract;
  const described = first.parameters.map((parameter, i) => ({
    name: shownName(parameter.name ?? params[i]?.name),
    description: params.find(({ name }, j) => (parameter.name ? name === parameter.name : i === j))?.text ?? '',
  }));
  const indexes = parameterIndexes(routine, first);
  const row = rowOf(routine);
  const typescript: TypeScriptCall = {
    names: vectorForms.length > 0 ? [name, `${name}v`] : [name],
    from: `@coslib/${routine.package}`,
    calls: [...overloads, ...vectorForms].map(declarationOf),
    extras: described.filter((_, i) => !indexes.includes(i)),
  };
  const args = row.args.map((arg, i): DescribedArgument => {
    const meaning = fortranMeaning(routine, arg) ?? (isReturned(arg) ? 'TypeScript returns it.' : undefined);
    if (meaning) return { ...arg, description: meaning };
    if (indexes[i] < 0) throw new Error(`${routine.name}: nothing says what ${arg.name} means; see fortran-forms.ts`);
    const { name: parameter, description: own } = described[indexes[i]];
    const firstSharer = indexes.indexOf(indexes[i]);
    return { ...arg, parameter, description: firstSharer === i ? own : `See \`${row.args[firstSharer].name}\`.` };
  });
  return { ...row, args, description: description || row.description, typescript, returns, errors: throws };
}
