// Fourier transforms. Callers' complex numbers are interleaved; src/algorithms/transform makes the tables of roots.
export { mixedRadixPass } from './fft/mixed-radix';
export { multiplyElements } from './fft/multiply';
export { powerOfTwo } from './fft/power-of-two';
export { joinHalves, splitHalves } from './fft/real';
