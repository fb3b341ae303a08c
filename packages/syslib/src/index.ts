export * from './blocked.ts';
