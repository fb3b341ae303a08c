// What libraries with kernels use to spread them over the pool.
export { type Addon, useAddon } from './pool/addon.ts';
export { parallelFor } from './pool/parallel-for.ts';
export { setThreadCount, threadCount } from './pool/thread-count.ts';
export { addonLocator, withTwins } from './pool/twins.ts';
