import { CONTAINER_FORMATS } from '@coslib/rescue';
import { expect, test } from 'vitest';
import { cos } from './run.ts';

test('--format offers exactly the containers that rescue reads', () => {
  const { stderr } = cos(['ls', '-', '--format', 'none']);
  expect(/Allowed choices are (.*)\./.exec(stderr)[1].split(', ')).toEqual([...CONTAINER_FORMATS]);
});
