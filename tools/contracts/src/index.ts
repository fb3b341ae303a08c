export { type Callable, type Parameter, readCallables } from './callables.ts';
export { type Contract, parseContract } from './comment.ts';
export { breachesOf } from './form.ts';
