// `npm run versions`
import { applyChangesets } from './apply-changesets.ts';
import { ROOT } from './workspace.ts';

applyChangesets(ROOT);
