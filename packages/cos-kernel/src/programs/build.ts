// BUILD: makes a new library of an old one and of newly compiled modules.
import type { Dataset, Job } from '@coslib/syslib';
import { isLocalName, type Keywords } from '@coslib/syslib/library';
import { bytesFromWords, CosError } from '@coslib/word';
import type { Step } from '../jcl/step.ts';
import { directoryOf, type Member, readMembers } from '../loader/library.ts';
import { readWhole } from '../loader/read-program.ts';
import { type Directive, readDirectives } from './directives.ts';
import { moduleLines } from './itemize.ts';
import { matches } from './patterns.ts';
import { localDataset, outputOf, replaceContents, writeListing } from './step-datasets.ts';

function membersOf(job: Job, dataset: Dataset | undefined): Member[] {
  if (dataset) job.flush(dataset);
  return dataset?.size ? readMembers(dataset.name, readWhole(dataset.name, dataset.contents())) : [];
}

/** A default dataset need not exist, and 0 stands for none. */
function sourceOf(job: Job, keywords: Keywords, keyword: string, fallback: string): Member[] {
  if (keywords.text(keyword) === '0') return [];
  const name = keywords.datasetName(keyword, fallback);
  return membersOf(job, keywords.has(keyword) ? localDataset(job, keywords, keyword, name) : job.findDataset(name));
}

/** The members that an operand names: a module, a pattern, or the range `(first,last)`. */
function select(members: readonly Member[], operand: string): Member[] {
  const [first, last] = operand.replace(/[()\s]/g, '').split(',');
  if (last === undefined) return members.filter(({ module }) => matches(first, module.name));
  const start = first === '' ? 0 : members.findIndex(({ module }) => module.name === first);
  const end = last === '' ? members.length - 1 : members.findIndex(({ module }) => module.name === last);
  return start < 0 ? [] : members.slice(start, end + 1);
}

/** Obeys FROM, COPY and OMIT. Modules that COPY names come first, and then the rest of `sources` but those omitted. */
function choose(job: Job, sources: Member[][], directives: readonly Directive[]): Member[] {
  const copied: Member[] = [];
  const omitted = new Set<Member>();
  let from = sources.flat();
  for (const directive of directives) {
    const [, verb, rest] = /^(\w*)[\s,]*(.*)$/.exec(directive.text) ?? [];
    const operands = rest.match(/\([^)]*\)|[^\s,]+/g) ?? [];
    if (!['FROM', 'COPY', 'OMIT', 'LIST'].includes(verb))
      throw directive.error('the directives are FROM, COPY, OMIT and LIST; give I=0 if there are none');
    for (const operand of verb === 'LIST' ? [] : operands) {
      if (verb === 'FROM') {
        const dataset = isLocalName(operand) ? job.findDataset(operand) : undefined;
        if (dataset === undefined) throw directive.error(`${operand} is not a local dataset`);
        from = membersOf(job, dataset);
        // Of the datasets that one FROM lists, all but the last are copied whole.
        if (operand !== operands.at(-1)) copied.push(...from);
        else sources.push(from);
        continue;
      }
      const selected = select(from, operand);
      if (selected.length === 0) throw directive.error(`no module matches ${operand}`);
      const names = new Set(selected.map(({ module }) => module.name));
      if (verb === 'COPY') copied.push(...selected);
      else for (const member of sources.flat()) if (names.has(member.module.name)) omitted.add(member);
    }
  }
  return [...copied, ...sources.flat().filter((member) => !omitted.has(member))];
}

export function build(job: Job, step: Step): void {
  const keywords = step.match('I L OBL B NBL; SORT NODIR REPLACE');
  const input =
    keywords.text('I') === '0' ? undefined : localDataset(job, keywords, 'I', keywords.datasetName('I', '$IN'));
  const directives = input ? readDirectives('BUILD', input, /[;.]/) : [];
  const [fresh, old] = [sourceOf(job, keywords, 'B', '$BLD'), sourceOf(job, keywords, 'OBL', '$OBL')];
  // A module that was compiled twice is taken in its later form.
  const latest = [...new Map(fresh.map((member) => [member.module.name, member])).values()];
  const byName = new Map<string, Member>();
  for (const member of choose(job, [latest, old], directives))
    if (!byName.has(member.module.name)) byName.set(member.module.name, member);
  const order = keywords.has('REPLACE') ? old.map(({ module }) => module.name) : [];
  const names = [...new Set([...order, ...byName.keys()])];
  const members = (keywords.has('SORT') ? names.sort() : names).flatMap((name) => byName.get(name) ?? []);
  if (members.length === 0)
    throw new CosError('BAD_OBJECT', 'BUILD: there are no modules; compile some, or give B or OBL');
  const faulty = members.find(({ module }) => module.hadErrors);
  if (faulty) throw new CosError('BAD_OBJECT', `BUILD: module ${faulty.module.name} was compiled with errors`);

  const modules = members.map(({ module }) => module);
  const library = outputOf(job, keywords, 'NBL', '$NBL');
  if (library) {
    replaceContents(job, library, (writer): void => {
      for (const { tables } of members) writer.writeRecord(bytesFromWords(tables));
      writer.endFile();
      if (!keywords.has('NODIR')) writer.writeRecord(bytesFromWords(directoryOf(members)));
    });
  }
  // As after LDR, the next CFT or CAL starts its binary afresh.
  const binary = keywords.text('B') === '0' ? undefined : job.findDataset(keywords.datasetName('B', '$BLD'));
  if (binary) job.rewind(binary);
  const lists = directives.some(({ text }) => text === 'LIST') ? 'BEX' : '';
  writeListing(outputOf(job, keywords, 'L', '$OUT'), [
    ` BUILD OF ${library?.name ?? 'NO LIBRARY'}`,
    ...moduleLines(modules, lists),
  ]);
  job.log.message('BUILD', `${modules.length} modules in ${library?.name ?? 'no library'}`);
}
