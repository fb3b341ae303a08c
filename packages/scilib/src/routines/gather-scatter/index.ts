export { gather, scatter } from './gather-scatter.ts';
