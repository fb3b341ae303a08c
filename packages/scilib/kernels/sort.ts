// ORDERS: keys are first rewritten so that their unsigned order is the order wanted.
export { rankIntegers, rankReals, trimKeys } from './sort/keys';
export { numberRecords, sortRecords } from './sort/records';
