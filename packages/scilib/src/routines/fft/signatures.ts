import { declareGroup, type Signature } from '@coslib/word/signature';
import { cfft2, crfft2, rcfft2 } from './index.ts';

/** A set-up call may pass anything for x and y. */
function transformArguments(xType: string, xCount: string, workCount: string, yType: string, yCount: string): string {
  return `integer init; integer ix; integer n; ${xType} x(if(init, 0, ${xCount})); work complex work(${workCount});
    out ${yType} y(if(init, 0, ${yCount}))`;
}

export const fftSignatures: readonly Signature[] = declareGroup('fft', [
  {
    name: 'CFFT2',
    run: cfft2,
    args: transformArguments('complex', 'n', '5 * n / 2', 'complex', 'n'),
    purpose: 'complex to complex transform',
  },
  {
    name: 'RCFFT2',
    run: rcfft2,
    args: transformArguments('real', 'n', '3 * n / 2 + 2', 'complex', 'n / 2 + 1'),
    purpose: 'real to complex transform, doubled',
  },
  {
    name: 'CRFFT2',
    run: crfft2,
    args: transformArguments('complex', 'n / 2 + 1', '3 * n / 2 + 2', 'real', 'n'),
    purpose: 'complex to real transform',
  },
]);
