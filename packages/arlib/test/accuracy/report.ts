// Prints the tables of docs/accuracy.md. Arguments: the calls for each function, then a pattern for the groups wanted.
import { GROUPS, worstError } from './cases.ts';

const [count = '500', pattern = ''] = process.argv.slice(2);
const RELATIVE_UNITS = { double: -94, triple: -140 };

for (const { title, library, bound, cases } of GROUPS.filter((group) => new RegExp(pattern).test(group.title))) {
  const cells = cases.map((entry) => {
    const { error, args } = worstError(library, entry, Number(count));
    if (!(error <= bound)) {
      console.error(`${entry[0]} is out by ${error} at`, ...args);
      process.exitCode = 1;
    }
    const unit = RELATIVE_UNITS[title];
    const shown = unit
      ? `2^${(Math.ceil(10 * (Math.log2(error) + unit)) / 10).toFixed(1)}`
      : (Math.ceil(100 * error) / 100).toFixed(2);
    return `\`${entry[0]}\` | ${shown}`;
  });
  console.log(`\n${title}\n\n${'| function | error '.repeat(4)}|\n${'| --- '.repeat(8)}|`);
  while (cells.length % 4 !== 0) cells.push('|');
  for (let i = 0; i < cells.length; i += 4) console.log(`| ${cells.slice(i, i + 4).join(' | ')} |`);
}
