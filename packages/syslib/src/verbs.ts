import type { Verb } from './control-language/verb.ts';
import { ACCESS } from './permanent/granting.ts';
import { ADJUST, SAVE } from './permanent/saving.ts';
import { ASSIGN, RELEASE } from './routines/dataset-definition/definition.ts';
import { ACQUIRE, FETCH } from './routines/dataset-staging/fetch.ts';
import { ECHO } from './routines/job-control/messages.ts';
import { OPTION } from './routines/job-control/settings.ts';
import { DELETE, MODIFY, PERMIT } from './routines/permanent-datasets/maintain.ts';
import { DISPOSE, SUBMIT } from './staging/disposal.ts';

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
