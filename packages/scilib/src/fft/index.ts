export { cfft2, crfft2, rcfft2 } from './cray.ts';
