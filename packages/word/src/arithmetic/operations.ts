// Kernels import this file too. The first six are in the order of their vector instruction codes.
export const MULTIPLY = 0;
export const MULTIPLY_HALF = 1;
export const MULTIPLY_ROUNDED = 2;
export const ITERATE = 3;
export const ADD = 4;
export const SUBTRACT = 5;
export const RECIPROCAL = 6;
export const DIVIDE = 7;
