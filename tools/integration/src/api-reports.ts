// The public face of each package as text, committed under its api/ folder, so that a change to it shows in review.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, sep } from 'node:path';
import { CompilerState, Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';
import { run } from './projects.ts';
import { entryPoints, type Package, publishedPackages, ROOT } from './workspace.ts';

const SILENT = { default: { logLevel: ExtractorLogLevel.None, addToApiReportFile: false } };

function extractorConfig({ folder }: Package, declarations: string, reportFolder: string): ExtractorConfig {
  const compilerOptions = { module: 'nodenext', target: 'es2022', strict: true, skipLibCheck: true, types: [] };
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(folder, 'package.json'),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: declarations,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [declarations] } },
      apiReport: {
        enabled: true,
        reportFileName: 'report',
        reportFolder,
        reportTempFolder: reportFolder,
        includeForgottenExports: true,
      },
      messages: { compilerMessageReporting: SILENT, extractorMessageReporting: SILENT, tsdocMessageReporting: SILENT },
    },
  });
}

/** The declarations in a report, without its heading and tags. */
function declarationsIn(report: string): string {
  return `${report.replace(/^[\s\S]*?```ts|```\s*$|^ *\/\/.*\n/gm, '').trim()}\n`;
}

function typeReports(scratch: string): [string, string][] {
  const entries = publishedPackages().flatMap((entry) =>
    entryPoints(entry).map(({ file }) => ({
      entry,
      name: relative(join(entry.folder, 'dist'), file).replace(/\.js$/, '').replaceAll(sep, '-'),
      declarations: file.replace(/\.js$/, '.d.ts'),
    })),
  );
  const configs = entries.map(({ entry, declarations }) => extractorConfig(entry, declarations, scratch));
  const compilerState = CompilerState.create(configs[0], {
    additionalEntryPoints: entries.map(({ declarations }) => declarations),
  });
  return entries.map(({ entry, name }, i) => {
    Extractor.invoke(configs[i], {
      compilerState,
      localBuild: true,
      messageCallback: (message) => Object.assign(message, { handled: true }),
    });
    return [
      `packages/${entry.id}/api/${name}.txt`,
      declarationsIn(readFileSync(join(scratch, 'report.api.md'), 'utf8')),
    ];
  });
}

/** Each command's usage line and flags, read from its help. */
function commandReport(): [string, string] {
  const { folder, manifest } = publishedPackages().find(({ id }) => id === 'cli') as Package;
  const help = (...args: string[]): string =>
    run(ROOT, process.execPath, [join(folder, manifest.bin?.cos ?? ''), ...args, '--help']);
  const commands = [
    ...help()
      .split(/^Commands:$/m)[1]
      .matchAll(/^ {2}(?!help|cos )([a-z]+)/gm),
  ].map(([, name]) => name);
  const usages = commands.map((name) =>
    help(name)
      .match(/^Usage: .*|^ {2}-\S*(?: \S+)*/gm)
      ?.join('\n'),
  );
  const programs = Object.keys(manifest.bin ?? {}).join(', ');
  return ['packages/cli/api/commands.txt', `Programs: ${programs}\n\n${usages.join('\n\n')}\n`];
}

/** Every report's text, by its path from the root. */
export function apiReports(): Map<string, string> {
  const scratch = mkdtempSync(join(tmpdir(), 'coslib-'));
  try {
    return new Map([...typeReports(scratch), commandReport()]);
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
