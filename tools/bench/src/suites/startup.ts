import { execFileSync } from 'node:child_process';
import { type Contender, compare } from '../compare.ts';

function starting(name: string, program: string): Contender {
  const cwd = new URL('../..', import.meta.url);
  return { name, run: () => execFileSync(process.execPath, ['--input-type=module', '-e', program], { cwd }) };
}

for (const library of ['@coslib/scilib', '@coslib/scilib/modern']) {
  await compare({
    title: `Starting Node and importing ${library}`,
    rounds: 15,
    contenders: [starting('coslib', `import '${library}'`), starting('bare Node', '')],
  });
}
