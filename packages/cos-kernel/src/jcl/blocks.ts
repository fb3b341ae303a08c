// Pairs each IF and LOOP with its branches and its end before the job runs, so that a jump is only a look-up. A
// statement that is out of place is noted with its error, which is raised only if the job reaches it.
import { StatementError } from '@coslib/syslib/library';
import type { Statement } from './statements.ts';

/** An IF or a LOOP, by the indexes of its statements. */
export interface Block {
  readonly kind: string;
  readonly start: number;
  /** The ELSEIFs and the ELSE. */
  readonly branches: number[];
  /** The ENDIF or ENDLOOP; undefined if it is missing. */
  end: number | undefined;
  hasElse: boolean;
  hasExit: boolean;
}

/** For each statement that opens, divides, leaves or closes a block: that block, or what is wrong. */
export type Blocks = ReadonlyMap<number, Block | StatementError>;

const DEEPEST = 256;

export function matchBlocks(statements: readonly Statement[]): Blocks {
  const blocks = new Map<number, Block | StatementError>();
  const open: Block[] = [];
  const misplaced = (cause: string): StatementError => new StatementError('CS039', cause, 0);

  function blockOf(verb: string, index: number): Block | StatementError {
    if (verb === 'IF' || verb === 'LOOP') {
      if (open.length === DEEPEST) return misplaced(`blocks are nested over ${DEEPEST} deep`);
      open.push({ kind: verb, start: index, branches: [], end: undefined, hasElse: false, hasExit: false });
      return open[open.length - 1];
    }
    const kind = verb.endsWith('LOOP') ? 'LOOP' : 'IF';
    const block = verb.startsWith('EXIT') ? open.findLast((outer) => outer.kind === kind) : open.at(-1);
    if (block?.kind !== kind) return misplaced(`${verb} has no ${kind} to belong to`);
    if (verb.startsWith('EXIT')) block.hasExit = true;
    else if (verb.startsWith('END')) {
      block.end = index;
      open.pop();
    } else {
      if (block.hasElse) return misplaced(`${verb} cannot follow ELSE`);
      block.hasElse = verb === 'ELSE';
      block.branches.push(index);
    }
    return block;
  }

  for (const [index, { verb }] of statements.entries()) {
    if (/^((END|EXIT)?(IF|LOOP)|ELSE(IF)?)$/.test(verb)) blocks.set(index, blockOf(verb, index));
  }
  return blocks;
}

export function blockAt(blocks: Blocks, index: number): Block & { readonly end: number } {
  const block = blocks.get(index);
  if (block === undefined || block instanceof StatementError) throw block;
  const { kind, end } = block;
  if (end === undefined)
    throw new StatementError(kind === 'IF' ? 'CS040' : 'CS041', `this ${kind} has no END${kind}`, 0);
  return { ...block, end };
}
