// docs/errors.md, made from each package's table of codes.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { publishedPackages } from './workspace.ts';

const INTRODUCTION = `<!-- Made from each package's src/error-codes.ts by \`npm run generate\`. -->

# Error codes

What would have aborted a COS job throws \`CosError\`. Its \`code\` stays the same between releases; its message names the
place and may change. A code of two letters and three digits has the form of a COS message number. Where the fault is in
input data, \`offset\` is its byte. Salvage and the tape readers report damage and warnings under the same codes.

Each library exports its codes as a type, such as \`ScilibErrorCode\` or \`CosKernelErrorCode\`. \`hasErrorCode\` narrows a
caught value, and \`hasErrorCode<ScilibErrorCode>(…)\` also refuses a misspelt code.

\`\`\`js
import { solve } from '@coslib/scilib/modern';
import { hasErrorCode } from '@coslib/word';

try {
  solve([[1, 2], [2, 4]], [1, 1]);
} catch (error) {
  if (!hasErrorCode(error, 'SINGULAR_MATRIX', 'NOT_FINITE')) throw error;
  console.log(error.code);
}
\`\`\`

\`\`\`text
SINGULAR_MATRIX
\`\`\`

A package also passes on the errors of [those that it imports](architecture.md#packages): any may throw the
\`BAD_ARGUMENT\` of word, and iolib the codes of syslib. UTERP, FTERP, IOERP, SLERP and the SIMABORT statement abort with
whichever number they are given.

## Limits that any call can meet

A routine's contract may leave these out.

| Code | Comes from |
| --- | --- |
| \`OUT_OF_MEMORY\`, \`NO_KERNEL_MEMORY\` | a routine that uses the shared memory, as nearly all numerical and multitasking ones do |
| \`KERNEL_FAILED\` | a computation that is large enough to use other threads |
| \`DATASET_LIMIT\` | naming a new dataset in a job that has 4096 |
| \`LOGFILE_LIMIT\` | a routine that writes to a full logfile |`;

/** Each package's meanings by code, by the package's folder. */
export async function errorTables(): Promise<Map<string, Readonly<Record<string, string>>>> {
  const tables = new Map<string, Readonly<Record<string, string>>>();
  for (const { id, folder } of publishedPackages()) {
    tables.set(id, (await import(pathToFileURL(join(folder, 'src/error-codes.ts')).href)).ERROR_CODES);
  }
  return tables;
}

/** The page's text, by its path from the root. */
export async function errorReference(): Promise<Map<string, string>> {
  const sections = [...(await errorTables())].map(([id, table]) => {
    const rows = Object.keys(table)
      .sort()
      .map((code) => `| \`${code}\` | ${table[code]} |`);
    return [`## ${id}`, '', '| Code | Meaning and mend |', '| --- | --- |', ...rows].join('\n');
  });
  return new Map([['docs/errors.md', `${[INTRODUCTION, ...sections].join('\n\n')}\n`]]);
}
