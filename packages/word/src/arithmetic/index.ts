export { formatCray, formatCrayDouble, parseCray, parseCrayDouble } from './decimal-text.ts';
export { crayDoubleToDigits, crayToDigits, type DecimalDigits, digitsToCray, digitsToCrayDouble } from './digits.ts';
export type { CrayDoubleWords } from './format.ts';
