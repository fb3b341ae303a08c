// The limits that the README states. Each lies far above real use, and stops a slip from eating the machine.

/** The longest formatted record that CFT allowed. */
export const CRAY_COLUMNS = 152;
export const MOST_COLUMNS = 100_000_000;
/** For repeat counts, and for the columns and records that a format passes without a list item. */
export const MOST_REPEATS = 10_000_000;
export const MOST_WIDTH = 1_000_000;
export const MOST_NESTING = 100;
/** The values that a text may yield beyond one for each of its characters: by repeats, subscripts or blank padding. */
export const MOST_IMPLIED_VALUES = 10_000_000;
export const MOST_SUBSCRIPTS = 15;
/** The values of one `formatRead`: about the longest array that JavaScript engines hold. */
export const MOST_VALUES = 100_000_000;
