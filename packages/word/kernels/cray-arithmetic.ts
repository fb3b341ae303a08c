export { operate } from './arithmetic/arrays';
