// The compiler's limits of size and nesting. Each is far above what a program for a 4-million-word machine uses.

/** In one source, with all that it includes. */
export const MOST_CHARACTERS: number = 2 ** 26;
export const MOST_STATEMENT_LINES = 2000;
export const MOST_NESTED_INCLUDES = 20;
export const MOST_INCLUDES = 100_000;
export const MOST_NESTED_PARENTHESES = 150;
export const MOST_NESTED_BLOCKS = 200;
/** Operators on the longest path from an expression to one of its operands, statement functions included. */
export const DEEPEST_EXPRESSION = 1000;
/** Operators and operands in one statement, once its statement functions have been written out. */
export const LARGEST_STATEMENT = 100_000;
export const LONGEST_NAME = 31;
/** The loader keeps no more of an external's or a common's name. */
export const LINKED_NAME = 8;
export const MOST_DIMENSIONS = 7;
export const MOST_ARGUMENTS = 511;
/** An argument's word has 17 bits for its length in bits. */
export const LONGEST_TEXT = 16_383;
/** A module has 127 blocks, of which the compiler takes a few. */
export const MOST_COMMONS = 120;
export const MOST_ENTRIES = 5000;
export const MOST_EXTERNALS = 16_000;
export const MEMORY_WORDS: number = 2 ** 22;
/** In all the DATA statements of a source: words that are set, and trips of implied loops. */
export const MOST_DATA_STEPS: number = 2 ** 23;
export const MOST_ERRORS = 10_000;
