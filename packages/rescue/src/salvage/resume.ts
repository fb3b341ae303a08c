// Finds the anchor: the first control word after damage from which a dataset can be trusted again. Every byte offset is
// tried, since damage may have shifted all that follows. A word of the right form is accepted if the chain from it
// holds, if it does not skip a better candidate, and if its block has not been read already.
import { BLOCK_BYTES } from '@coslib/syslib/blocked';
import type { BackIndexes } from './back-indexes.ts';
import { type Control, type ControlChain, dataEnd, nextBlockNumber, WORD_BYTES } from './control-chain.ts';

const REMEMBERED_BLOCKS = 65_536;

/** Whether a mark's chain reaches a block or the end of data, and the next mark's counts back agree with it. */
function isAnchorMark(chain: ControlChain, indexes: BackIndexes, mark: Control): boolean {
  const step = mark.word.kind !== 'eod' && chain.leadsOn(mark) ? chain.step(mark) : undefined;
  return step !== undefined && indexes.agree(mark.word, step.mark.word, step.crossed);
}

/**
 * Whether a mark's chain ends where the block after `block` would start, with counts back that agree. If so the mark is
 * real, whether or not `block` is.
 */
function leadsPast(chain: ControlChain, indexes: BackIndexes, mark: Control, block: Control): boolean {
  const isCounted = indexes.reliable && mark.word.previousFileIndex > 0;
  return isCounted && chain.run(mark).end === block.at + BLOCK_BYTES && isAnchorMark(chain, indexes, mark);
}

/** Whether a block control word points past a real mark. A true one points at the first, so this one is then false. */
function hidesMark(chain: ControlChain, block: Control, isReal: (mark: Control) => boolean): boolean {
  for (let at = block.at + WORD_BYTES; at < dataEnd(block); at += WORD_BYTES) {
    const mark = chain.markAt(at);
    if (mark && isReal(mark)) return true;
  }
  return false;
}

/**
 * Whether a block control word can be believed. A small integer looks like one, so it must be followed by the next
 * block, or lie a whole number of blocks from the last good one, or have marks that fill its block exactly.
 */
function isAnchorBlock(
  chain: ControlChain,
  indexes: BackIndexes,
  block: Control,
  lastBlock: Control | undefined,
): boolean {
  if (chain.isVerified(block)) return !hidesMark(chain, block, (mark) => leadsPast(chain, indexes, mark, block));
  const { marks, end, closed } = chain.run(block);
  const isFull = end === block.at + BLOCK_BYTES;
  // An integer that points at a real control word has a chain that goes on too far, or meets the real block too soon.
  const following = isFull ? undefined : chain.blockAt(end);
  const goesTooFar = end > block.at + BLOCK_BYTES || (!closed && chain.markAt(end) !== undefined);
  if (goesTooFar || (following && chain.isLikelyBlock(following))) return false;
  const last = marks.at(-1);
  const isMisnumbered = isFull && chain.blockAt(end)?.word.blockNumber !== nextBlockNumber(block);
  if (isMisnumbered && last && leadsPast(chain, indexes, last, block)) return false;

  const isAligned = block.at % BLOCK_BYTES === (lastBlock?.at ?? 0) % BLOCK_BYTES && block.word.blockNumber > 0;
  const isLikely = isAligned
    ? chain.isLikelyBlock(block) || chain.step(block) !== undefined
    : isFull && marks.length > 0 && chain.isLikelyBlock(block);
  return isLikely && !hidesMark(chain, block, (mark) => isAnchorMark(chain, indexes, mark));
}

/** The blocks read so far. */
export class BlockHistory {
  last: Control | undefined;
  readonly #finished = new Set<number>();

  /** `isFinished` if none of the block's control words remains to be found. */
  add(block: Control, isFinished: boolean): void {
    this.last = block;
    if (isFinished) this.#finished.add(block.word.blockNumber);
    // Block numbers wrap, so only the recent ones are remembered.
    this.#finished.delete((block.word.blockNumber + 2 ** 24 - REMEMBERED_BLOCKS) % 2 ** 24);
  }

  /**
   * Whether an anchor lies in a block that has been read already. Stale copies of earlier blocks often follow a
   * dataset's end, and look as sound as when they were first written.
   */
  hasRead(chain: ControlChain, anchor: Control): boolean {
    if (anchor.word.kind === 'bcw') return this.#finished.has(anchor.word.blockNumber);
    const following = chain.blockAt(chain.run(anchor).end);
    return following !== undefined && this.#finished.has(following.word.blockNumber - 1);
  }
}

export function findAnchor(
  chain: ControlChain,
  indexes: BackIndexes,
  history: BlockHistory,
  from: number,
): Control | undefined {
  for (let at = chain.findCandidate(from); at !== undefined; at = chain.findCandidate(at + 1)) {
    const block = chain.blockAt(at);
    const mark = chain.markAt(at);
    if (block && !history.hasRead(chain, block) && isAnchorBlock(chain, indexes, block, history.last)) return block;
    if (mark && isAnchorMark(chain, indexes, mark) && !history.hasRead(chain, mark)) return mark;
  }
  return undefined;
}
