export { operateDouble } from './arithmetic/double';
