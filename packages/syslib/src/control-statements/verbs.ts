import { ASSIGN, RELEASE } from '../datasets/definition.ts';
import { ECHO } from '../job-control/messages.ts';
import { OPTION } from '../job-control/settings.ts';
import { ACCESS } from '../permanent/access.ts';
import { DELETE, MODIFY, PERMIT } from '../permanent/maintain.ts';
import { ADJUST, SAVE } from '../permanent/save.ts';
import { DISPOSE, SUBMIT } from '../staging/dispose.ts';
import { ACQUIRE, FETCH } from '../staging/fetch.ts';
import type { Verb } from './verb.ts';

/** The statements that are also library calls. */
export const LIBRARY_VERBS: readonly Verb[] = [
  ACCESS,
  ACQUIRE,
  ADJUST,
  ASSIGN,
  DELETE,
  DISPOSE,
  ECHO,
  FETCH,
  MODIFY,
  OPTION,
  PERMIT,
  RELEASE,
  SAVE,
  SUBMIT,
];
