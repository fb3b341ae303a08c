export { cfft2, crfft2, rcfft2 } from './fft2.ts';
