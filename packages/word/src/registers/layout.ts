// Byte offsets in a register file. The CPU's kernel imports this file too.
export const S_AT = 0;
export const A_AT = 64;
export const VM_AT = 96;
export const VL_AT = 104;
export const B_AT = 256;
export const T_AT = 512;
export const V_AT = 1024;
export const REGISTER_BYTES = 5120;
