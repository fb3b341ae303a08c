export { minv } from './minv.ts';
export { mxm, mxv } from './mxm.ts';
export { mxma, mxva, type StartOffsets } from './mxma.ts';
