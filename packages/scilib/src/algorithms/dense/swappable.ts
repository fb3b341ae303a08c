// The kernels whose hottest functions a native module may replace. Algorithms take them from here.
// A listed function's arguments are a promise to @coslib/native: one that needs others needs a new name.
import { withTwins } from '@coslib/multitask/library';
import type { Kernel } from '@coslib/word/library';
import * as dense from '../../generated/dense.ts';
import * as householder from '../../generated/householder.ts';
import * as reduction from '../../generated/reduction.ts';
import * as reflect from '../../generated/reflect.ts';
import * as rotations from '../../generated/rotations.ts';
import * as schur from '../../generated/schur.ts';
import * as secular from '../../generated/secular.ts';

// factorSmallLu is left out. It keeps the bits of plain elimination, in which a singular matrix often ends in a true 0.
export const denseKernel: Kernel<dense.DenseExports> = /* @__PURE__ */ withTwins(dense.denseKernel, [
  'multiply',
  'solveLower',
  'eliminate',
  'toLinpackForm',
  'factorSmallCholesky',
]);

export const householderKernel: Kernel<householder.HouseholderExports> = /* @__PURE__ */ withTwins(
  householder.householderKernel,
  ['factorQr', 'applyReflectors', 'bidiagonalize', 'reduceToHessenberg'],
);

export const reductionKernel: Kernel<reduction.ReductionExports> = /* @__PURE__ */ withTwins(
  reduction.reductionKernel,
  ['addColumns', 'addDots', 'addSymmetric'],
);

export const reflectKernel: Kernel<reflect.ReflectExports> = /* @__PURE__ */ withTwins(reflect.reflectKernel, [
  'reflect',
]);

export const rotationsKernel: Kernel<rotations.RotationsExports> = /* @__PURE__ */ withTwins(
  rotations.rotationsKernel,
  ['applyRotations'],
);

export const schurKernel: Kernel<schur.SchurExports> = /* @__PURE__ */ withTwins(schur.schurKernel, [
  'chaseBulge',
  'applyReflections',
]);

export const secularKernel: Kernel<secular.SecularExports> = /* @__PURE__ */ withTwins(secular.secularKernel, [
  'findRoots',
  'fitWeights',
  'formVectors',
]);
