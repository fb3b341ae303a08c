export { srot, srotg } from './givens.ts';
export { srotm, srotmg } from './modified-givens.ts';
export { isamax, sasum, sdot, snrm2, ssum } from './real-reductions.ts';
export { saxpy, scopy, sscal, sswap } from './real-updates.ts';
