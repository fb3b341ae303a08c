import type { Routine } from '@coslib/cos-kernel/registry';
import type { Argument } from '@coslib/word/signature';
import type { Command } from 'commander';
import { EXIT } from '../status.ts';
import { print, warn } from '../terminal.ts';

const MOST_SUGGESTIONS = 10;

function asJson(routine: Routine): object {
  const { name, face, status, group, purpose, evidence, note, needsJob, args, result, linkage } = routine;
  const externals = linkage.map(({ spelling }) => spelling);
  const declared = args.map(({ name, type, direction, extent, optional }) => ({
    name,
    type,
    direction,
    extent,
    optional,
  }));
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
    args: declared,
    result,
    externals,
  };
}

function summary({ name, package: library, face, status, purpose }: Routine): string {
  return `${name.padEnd(10)}${library.padEnd(11)}${face.padEnd(10)}${status.padEnd(15)}${purpose}\n`;
}

function argumentLine({ name, type, direction, extent, optional }: Argument): string {
  const notes = [extent && `array(${extent})`, optional && 'optional'].filter(Boolean).join(', ');
  return `  ${name.padEnd(12)}${direction.padEnd(7)}${type.padEnd(11)}${notes}`.trimEnd();
}

/** The export takes the manual's list less its output scalars, after the job if it needs one. */
function javaScriptCall({ name, args, needsJob, package: library }: Routine): string {
  const given = args.filter(
    ({ direction, extent, type }) => direction !== 'out' || (extent !== undefined && type !== 'text'),
  );
  const names = given.map((arg) => (arg.type === 'keywords' ? `...${arg.name}` : arg.name));
  return `JavaScript: ${name.toLowerCase()}(${[...(needsJob ? ['job'] : []), ...names].join(', ')}) of @coslib/${library}`;
}

function details(routine: Routine): string {
  const { name, args, result, purpose, group, face, status, evidence, note, linkage } = routine;
  const lines = [
    `${name}(${args.map((arg) => arg.name).join(', ')})${result ? `, a function of type ${result}` : ''}`,
    purpose,
    ...args.map(argumentLine),
    face === 'export' ? javaScriptCall(routine) : '',
    linkage.length > 0 ? `External names: ${linkage.map(({ spelling }) => spelling).join(' ')}` : '',
    `${routine.package}, ${group}: ${face}, ${status}, evidence ${evidence}`,
    note ?? '',
  ];
  return `${lines.filter((line) => line !== '').join('\n')}\n`;
}

async function show(name: string | undefined, { json }: { readonly json?: boolean }): Promise<void> {
  const { findRoutines, listRoutines } = await import('@coslib/cos-kernel/registry');
  const routines = name === undefined ? listRoutines() : findRoutines(name);
  if (json) print(`${JSON.stringify(routines.map(asJson))}\n`);
  else print(name === undefined ? routines.map(summary).join('') : routines.map(details).join('\n'));
  if (name === undefined || routines.length > 0) return;
  const wanted = name.toUpperCase();
  const near = listRoutines().filter((routine) => `${routine.name} ${routine.purpose}`.toUpperCase().includes(wanted));
  const names = near.slice(0, MOST_SUGGESTIONS).map((routine) => routine.name);
  warn(
    `there is no routine ${name}; ${names.length > 0 ? `try ${names.join(', ')}` : '"cos routines" lists them all'}`,
  );
  process.exitCode = EXIT.badData;
}

export function addRoutines(program: Command): void {
  program
    .command('routines')
    .description('look a library routine up, or list them all')
    .argument('[name]', 'a name such as SGEFA, or an external name such as SIN%')
    .option('--json', 'print JSON')
    .action(show);
}
