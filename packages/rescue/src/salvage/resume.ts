// Finds the first place after damage from which a dataset can be trusted again.
import { BLOCK_BYTES } from '@coslib/syslib/blocked';
import type { BackIndexes } from './back-indexes.ts';
import type { Control, ControlChain } from './control-chain.ts';

function isAnchorMark(chain: ControlChain, indexes: BackIndexes, mark: Control): boolean {
  const step = mark.word.kind !== 'eod' && chain.leadsOn(mark) ? chain.step(mark) : undefined;
  return step !== undefined && indexes.agree(mark.word, step.mark.word, step.crossed);
}

/** Small integers look like block control words, so one needs its neighbour, or the old alignment, to speak for it. */
function isAnchorBlock(chain: ControlChain, block: Control, lastBlock: Control | undefined): boolean {
  const { marks, end, closed } = chain.run(block);
  // An integer that points at a real control word has a chain that goes on too far, or meets the real block too soon.
  const following = end === block.at + BLOCK_BYTES ? undefined : chain.blockAt(end);
  if (end > block.at + BLOCK_BYTES || (!closed && chain.markAt(end)) || (following && chain.isLikelyBlock(following)))
    return false;
  if (end === block.at + BLOCK_BYTES && (marks.length > 0 ? chain.isLikelyBlock(block) : chain.isVerified(block)))
    return true;
  if (block.at % BLOCK_BYTES !== (lastBlock?.at ?? 0) % BLOCK_BYTES || block.word.blockNumber === 0) return false;
  return chain.isLikelyBlock(block) || chain.step(block) !== undefined;
}

export function findAnchor(
  chain: ControlChain,
  indexes: BackIndexes,
  from: number,
  lastBlock: Control | undefined,
): Control | undefined {
  for (let at = chain.findCandidate(from); at !== undefined; at = chain.findCandidate(at + 1)) {
    const block = chain.blockAt(at);
    const mark = chain.markAt(at);
    if (block && isAnchorBlock(chain, block, lastBlock)) return block;
    if (mark && isAnchorMark(chain, indexes, mark)) return mark;
  }
  return undefined;
}
