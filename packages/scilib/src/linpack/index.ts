export { sgefa } from './sgefa.ts';
export { sgesl } from './sgesl.ts';
