import type { Verb } from './control-language/verb.ts';
import { ASSIGN, RELEASE } from './routines/dataset-definition/definition.ts';
import { DISPOSE, SUBMIT } from './routines/dataset-staging/dispose.ts';
import { ACQUIRE, FETCH } from './routines/dataset-staging/fetch.ts';
import { ECHO } from './routines/job-control/messages.ts';
import { OPTION } from './routines/job-control/settings.ts';
import { ACCESS } from './routines/permanent-datasets/access.ts';
import { DELETE, MODIFY, PERMIT } from './routines/permanent-datasets/maintain.ts';
import { ADJUST, SAVE } from './routines/permanent-datasets/save.ts';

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
