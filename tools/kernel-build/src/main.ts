// Run in a package: compiles each kernels/NAME.ts to src/generated/NAME.ts, which exports `nameKernel`.
// Folders under kernels/ hold the parts that those modules import.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { cached } from './cache.ts';
import { type CompiledKernel, compileKernel } from './compile.ts';

function embed(name: string, { binary, members }: CompiledKernel, loader: string): string {
  const camelCase = name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  const exportsType = `${camelCase[0].toUpperCase()}${camelCase.slice(1)}Exports`;
  return `// Generated from kernels/${name}.ts.
import { defineKernel, type Kernel } from '${loader}';

export interface ${exportsType} {
${members.map((member) => `  ${member}`).join('\n')}
}

export const ${camelCase}Kernel: Kernel<${exportsType}> = /* @__PURE__ */ defineKernel(
  '${Buffer.from(binary).toString('base64')}',
);
`;
}

const inWord = JSON.parse(readFileSync('package.json', 'utf8')).name === '@coslib/word';
const loader = inWord ? '../memory/kernel.ts' : '@coslib/word/library';
const modules = readdirSync('kernels').flatMap((file) => (file.endsWith('.ts') ? file.slice(0, -3) : []));
const requested = process.argv.slice(2);

mkdirSync('src/generated', { recursive: true });
try {
  for (const name of requested.length > 0 ? requested : modules) {
    const path = `kernels/${name}.ts`;
    writeFileSync(
      `src/generated/${name}.ts`,
      await cached(path, async () => embed(name, await compileKernel(path), loader)),
    );
  }
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
