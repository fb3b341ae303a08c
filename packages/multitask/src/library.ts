// What libraries with kernels use to spread them over the pool.
export { parallelFor } from './pool/parallel-for.ts';
export { setThreadCount, threadCount } from './pool/thread-count.ts';
