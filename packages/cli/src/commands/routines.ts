import type { Command } from 'commander';

export function addRoutines(program: Command): void {
  program
    .command('routines')
    .description('show the page of a library routine, search their purposes, or list them all')
    .argument('[name]', 'a name such as SGEFA, an external name such as SIN%, or words such as "band matrix"')
    .option('--json', 'print JSON')
    .action(async (name: string | undefined, { json = false }: { readonly json?: boolean }): Promise<void> => {
      (await import('../manual/look-up.ts')).lookUp(name, json);
    });
}
