// What the kernel and its callers agree on. The kernel imports this file too.

// Byte offsets of a CPU's control cells, which follow its register file.
export const P_AT = 5120;
export const MODES_AT = 5124;
/** The address of word 0 of the central memory. */
export const MEMORY_AT = 5128;
/** The parcel address of the instruction that ended the last run. */
export const STOPPED_AT = 5132;
/** The word address of the last reference outside the field. */
export const BAD_ADDRESS_AT = 5136;
/** Instructions executed before this run, 64 bits. It is also the real-time clock. */
export const EXECUTED_AT = 5144;
/** A word that stays zero: S0 as the first operand of a vector instruction. */
export const ZERO_AT = 5152;
export const CPU_BYTES = 5160;

// Byte offsets in the header before word 0, which holds what the CPUs of a job share.
export const FIELD_LENGTH_AT = 0;
export const SEMAPHORES_AT = 4;
export const SB_AT = 32;
export const ST_AT = 64;
/** How often each parcel address has been jumped to, in 16 bits. Addresses share a count modulo `HEAT_CELLS`. */
export const HEAT_AT = 128;
export const HEAT_CELLS = 16_384;
export const HEADER_BYTES = 32_896;

// Mode bits, in the order of the status register.
export const BIDIRECTIONAL_MEMORY = 1;
export const OPERAND_RANGE_INTERRUPT = 2;
export const FLOATING_POINT_INTERRUPT = 4;
export const FLOATING_POINT_ERROR_SEEN = 8;

// Why a run ended.
export const RUNNING = 0;
export const NORMAL_EXIT = 1;
export const ERROR_EXIT = 2;
export const ILLEGAL_INSTRUCTION = 3;
export const PROGRAM_RANGE = 4;
export const OPERAND_RANGE = 5;
export const FLOATING_POINT = 6;
export const SEMAPHORE_WAIT = 7;
// These three are the translator's, and end no run.
/** The interpreter has jumped to a place that is jumped to often. */
export const HOT = 8;
/** Translated code leaves the next instruction to the interpreter. */
export const DECLINED = 9;
/** Translated code has found that the program has changed the instructions that it was made from. */
export const STALE = 10;
