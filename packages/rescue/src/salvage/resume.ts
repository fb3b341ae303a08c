// Finds the first place after damage from which a dataset can be trusted again.
import { BLOCK_BYTES } from '@coslib/syslib/blocked';
import type { BackIndexes } from './back-indexes.ts';
import { type Control, type ControlChain, dataEnd, nextBlockNumber, WORD_BYTES } from './control-chain.ts';

const REMEMBERED_BLOCKS = 65_536;

function isAnchorMark(chain: ControlChain, indexes: BackIndexes, mark: Control): boolean {
  const step = mark.word.kind !== 'eod' && chain.leadsOn(mark) ? chain.step(mark) : undefined;
  return step !== undefined && indexes.agree(mark.word, step.mark.word, step.crossed);
}

/** Whether the back indexes tie a mark to the block that follows `block`, whatever that word says. */
function leadsPast(chain: ControlChain, indexes: BackIndexes, mark: Control, block: Control): boolean {
  const isCounted = indexes.reliable && mark.word.previousFileIndex > 0;
  return isCounted && chain.run(mark).end === block.at + BLOCK_BYTES && isAnchorMark(chain, indexes, mark);
}

/** A real block control word points at the first record control word, never past it. */
function hidesMark(chain: ControlChain, block: Control, isReal: (mark: Control) => boolean): boolean {
  for (let at = block.at + WORD_BYTES; at < dataEnd(block); at += WORD_BYTES) {
    const mark = chain.markAt(at);
    if (mark && isReal(mark)) return true;
  }
  return false;
}

/** Small integers look like block control words, so one needs its neighbour, or the old alignment, to speak for it. */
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

  /** Old buffers lie after many a dataset's end, and look as sound as when they were first written. */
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
