// Builds dist/viewer.html: one file with its script, worker, styles and licences inside.
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { noticesFor } from './notices.ts';

const bundled: string[] = [];

async function bundle(entry: string, define: Record<string, string> = {}): Promise<string> {
  const { outputFiles, metafile } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
    target: 'es2022',
    define,
  });
  const inputs = Object.values(metafile.outputs).flatMap((output) => Object.entries(output.inputs));
  bundled.push(...inputs.filter(([, { bytesInOutput }]) => bytesInOutput > 0).map(([file]) => file));
  const [{ text }] = outputFiles;
  if (/<!--|<\/(script|style)/i.test(text)) throw new Error(`the bundle of ${entry} would break out of its element`);
  return text;
}

function hashOf(text: string): string {
  return `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
}

const worker = await bundle('src/worker.ts');
const script = await bundle('src/page/main.tsx', { WORKER_SOURCE: JSON.stringify(worker) });
const style = await bundle('src/styles/main.css');
const notices = [`coslib\n\n${readFileSync('../../LICENSE', 'utf8').trim()}`, ...noticesFor(bundled)];
const policy = [
  "default-src 'none'",
  `script-src ${hashOf(script)}`,
  `style-src ${hashOf(style)}`,
  'worker-src blob:',
  'img-src data:',
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
];

const parts: Record<string, string> = {
  policy: `<meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">`,
  style: `<style>${style}</style>`,
  notices: notices
    .join(`\n\n${'-'.repeat(72)}\n\n`)
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;'),
  script: `<script>${script}</script>`,
};
const page = readFileSync('src/page.html', 'utf8').replace(/<!-- (\w+) -->/g, (_, name: string) => parts[name]);
mkdirSync('dist', { recursive: true });
writeFileSync('dist/viewer.html', page);
