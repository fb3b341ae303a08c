// The inner loops of the QR iteration on Hessenberg matrices. Steps are counted in bytes.
export { rotateComplex } from './schur/complex-rotation';
export { applyReflections, chaseBulge } from './schur/francis';
export { restoreHessenberg } from './schur/spike';
