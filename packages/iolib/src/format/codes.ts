// The character codes that editing works with.
export const BLANK = 32;
export const ASTERISK = 42;
export const PLUS = 43;
export const COMMA = 44;
export const MINUS = 45;
export const POINT = 46;
export const ZERO = 48;
export const LETTER_D = 68;
export const LETTER_E = 69;
