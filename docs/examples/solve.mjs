import { solve } from '@coslib/scilib/modern';

const first = [4, 1];
const second = [2, 3];
console.log(solve([first, second], [6, 8]));
