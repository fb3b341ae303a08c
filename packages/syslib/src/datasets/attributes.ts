import { DEFAULT_INITIATOR } from '../blocked/blanks.ts';

/** What ASSIGN can choose about a dataset. */
export interface DatasetAttributes {
  /** U: plain words with no control words. */
  unblocked: boolean;
  /** RDM: a record may be written over another of its length, and the rest of the dataset stays. */
  random: boolean;
  /** BFI: the byte that starts a compressed run of blanks, or `false` for no compression. */
  blankInitiator: number | false;
  /** LM: the most blocks that the dataset may grow to. */
  limitBlocks: number;
  /** Every keyword given to ASSIGN or to a tape's ACCESS, such as FD, RF, RS, MBS, CV and LB. A flag has ''. */
  keywords: Record<string, string>;
}

/** The word address of a dataset has 33 bits. */
export const MOST_BLOCKS: number = 2 ** 24;

export function defaultAttributes(): DatasetAttributes {
  return { unblocked: false, random: false, blankInitiator: DEFAULT_INITIATOR, limitBlocks: MOST_BLOCKS, keywords: {} };
}
