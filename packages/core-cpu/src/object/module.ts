// A module of loader tables, in one form for both dialects. Blocks and externals are indexed from 0.

/** CFT 1.11 passes a list of argument addresses in A6. CFT 1.10 stores them just below the callee's entry. */
export type CallingSequence = '1.10' | '1.11';

/** A run of words that the loader places as one piece. */
export interface Block {
  /** Empty for blank common, and for a private block that has no name. */
  readonly name: string;
  /** Common blocks of one name share their words. The others belong to the module. */
  readonly kind: 'common' | 'mixed' | 'code' | 'data';
  /** In words. */
  readonly length: number;
}

/** A name that a module defines for others to use. */
export interface Entry {
  readonly name: string;
  /** The index of the block that it is in. */
  readonly block: number;
  /** From the start of the block, in parcels or in words. In an absolute module, from word 0. */
  readonly value: number;
  /** `value` counts parcels, not words. */
  readonly parcel: boolean;
  /** The program starts here. */
  readonly start: boolean;
}

/** What to put in a block: whole words, copies of a word already there, or the first `bits` bits of `words`. */
export type ModuleText = { readonly block: number; readonly offset: number } & (
  | { readonly kind: 'words'; readonly words: BigUint64Array }
  | { readonly kind: 'repeat'; readonly stride: number; readonly copies: number }
  | { readonly kind: 'bits'; readonly words: BigUint64Array; readonly firstBit: number; readonly bits: number }
);

/** A field to which the loader adds, modulo its width, the address of a block or of an external. */
export interface Relocation {
  /** The index of the block that holds the field. */
  readonly block: number;
  /** The field's rightmost bit, counted from the left of the block's first word. */
  readonly lastBit: number;
  /** The field's bits. */
  readonly width: number;
  /** Add the parcel address, not the word address. */
  readonly parcel: boolean;
  /** `target` is an index into the module's externals, not its blocks. */
  readonly external: boolean;
  /** The index of the block or external whose address is added. */
  readonly target: number;
}

/** A compiled or assembled unit, as the loader sees it. */
export interface ObjectModule {
  readonly name: string;
  /** Its text is at fixed addresses, and its one block reaches from word 0 to the end of the program. */
  readonly absolute: boolean;
  /** The compiler or assembler marked it as having errors. */
  readonly hadErrors: boolean;
  readonly callingSequence: CallingSequence;
  /** What made it, such as `CFT 1.13`. */
  readonly product: string;
  readonly blocks: readonly Block[];
  readonly entries: readonly Entry[];
  /** The names that it uses and does not define. */
  readonly externals: readonly string[];
  /** The code and data to put in its blocks. */
  readonly texts: readonly ModuleText[];
  /** The fields that depend on where things are loaded. */
  readonly relocations: readonly Relocation[];
}

/** An absolute program starts after the job communication block. */
export const ORIGIN = 0o200;

export const PDT = 0o17;
export const TXT = 0o16;
export const BRT = 0o15;
export const XRT = 0o14;
export const DPT = 0o13;
export const DFT = 0o10;
export const PWT = 0o6;

/** Block types as the PDT numbers them. */
export const BLOCK_KINDS: readonly Block['kind'][] = ['common', 'mixed', 'code', 'data'];

/** The width that a standard BRT entry implies. */
export const addressWidth = (parcel: boolean): number => (parcel ? 24 : 22);
