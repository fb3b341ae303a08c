// Fourier transforms. Callers' complex numbers are interleaved; src/fft makes the tables of roots of unity.
export { mixedRadixPass } from './fft/mixed-radix';
export { multiplyElements } from './fft/multiply';
export { powerOfTwo } from './fft/power-of-two';
export { joinHalves, splitHalves } from './fft/real';
