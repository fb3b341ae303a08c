// Finds the first place after damage from which a dataset can be trusted again.
import { BLOCK_BYTES } from '@coslib/syslib/blocked';
import type { BackIndexes } from './back-indexes.ts';
import type { Control, ControlChain } from './control-chain.ts';

/** Whether a record control word is borne out by the one that its chain leads to. */
function isAnchorMark(chain: ControlChain, indexes: BackIndexes, mark: Control): boolean {
  const step = mark.word.kind === 'eod' ? undefined : chain.step(mark);
  if (!step || !indexes.agree(mark.word, step.mark.word, step.crossed)) return false;
  if (step.mark.word.kind === 'eod') return mark.word.kind === 'eof';
  if (mark.word.forwardIndex > 0 || step.crossed > 0) return true;
  // Minus zeros in a row read as empty records, but lead nowhere.
  const { end, closed } = chain.run(mark);
  const block = chain.blockAt(end);
  return closed || (block !== undefined && chain.isLikelyBlock(block));
}

/** Small integers look like block control words, so one needs its neighbour, or the old alignment, to speak for it. */
function isAnchorBlock(chain: ControlChain, block: Control, lastBlock: Control | undefined): boolean {
  if (chain.isVerified(block)) return true;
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
