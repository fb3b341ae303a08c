// Byte offsets in a register file. The CPU's kernel imports this file too.
/** The byte offset of S0-S7, 8 bytes each, in a block of registers. */
export const S_AT = 0;
/** The byte offset of A0-A7, 4 bytes each, in a block of registers. */
export const A_AT = 64;
/** The byte offset of the vector mask in a block of registers. */
export const VM_AT = 96;
/** The byte offset of the vector length in a block of registers. */
export const VL_AT = 104;
/** The byte offset of B00-B77, 4 bytes each, in a block of registers. */
export const B_AT = 256;
/** The byte offset of T00-T77, 8 bytes each, in a block of registers. */
export const T_AT = 512;
/** The byte offset of V0-V7, 512 bytes each, in a block of registers. */
export const V_AT = 1024;
export const REGISTER_BYTES = 5120;
