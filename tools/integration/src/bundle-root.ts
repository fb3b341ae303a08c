// npm installs only the root of a git URL, so the root is a package too: `coslib`, with every package's build under
// dist/. `coslib/scilib/modern` is dist/scilib/modern.js, and the packages reach each other by those same names.
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { publishedPackages, ROOT } from './workspace.ts';

const DIST = join(ROOT, 'dist');

rmSync(DIST, { recursive: true, force: true });
for (const { id, folder, manifest } of publishedPackages()) {
  for (const file of readdirSync(join(folder, 'dist'), { recursive: true, encoding: 'utf8' })) {
    const [from, to] = [join(folder, 'dist', file), join(DIST, id, file)];
    if (statSync(from).isDirectory()) continue;
    mkdirSync(dirname(to), { recursive: true });
    writeFileSync(
      to,
      readFileSync(from, 'utf8').replace(/(\bfrom |\bimport[ (]|\brequire\()"@coslib\//g, '$1"coslib/'),
    );
  }
  if (manifest.exports?.['.'] === undefined) continue;
  for (const ending of ['js', 'd.ts'])
    writeFileSync(join(DIST, `${id}.${ending}`), `export * from './${id}/index.js';\n`);
  writeFileSync(join(DIST, `${id}.cjs`), `module.exports = require('./${id}/index.cjs');\n`);
  writeFileSync(join(DIST, `${id}.d.cts`), `export * from './${id}/index.cjs';\n`);
}
