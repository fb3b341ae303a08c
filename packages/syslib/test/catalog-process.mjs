// Another process that uses a catalog, for catalog.test.ts.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { access, adjust, createJob, deleteDataset, save } from '../dist/index.js';
import { folderCatalog } from '../dist/node.js';

const [request, folder, name] = process.argv.slice(2);

function run(request, folder, text = 'new') {
  const job = createJob({ catalog: folderCatalog(folder) });
  if (request !== 'save') access(job, 'DN', 'A', 'UQ');
  if (request === 'die') process.kill(process.pid, 'SIGKILL');
  if (request !== 'delete') job.dataset('A').records.writeLine(text);
  ({ save, adjust, delete: deleteDataset })[request](job, 'DN', 'A');
  job.end();
}

function race() {
  // All eight start together.
  fs.writeFileSync(`${folder}/ready-${name}`, '');
  while (fs.readdirSync(folder).filter((file) => file.startsWith('ready-')).length < 8) folderCatalog(folder).pause(1);
  run('save', folder, name);
  const job = createJob({ catalog: folderCatalog(folder) });
  access(job, 'DN', 'LOG', 'UQ');
  job.dataset('LOG').records.setPosition(-1);
  job.dataset('LOG').records.writeLine(name);
  job.end();
}

/**
 * Runs the request once for each call that changes the disk, with the disk full from that call on; and once more,
 * copying the catalog before each such call and in the middle of each write, which is what a kill there would leave.
 */
function injectFaults() {
  const outcomes = [];
  let before;
  const copy = (from) => {
    const to = `${folder}-${outcomes.length}`;
    if (fs.existsSync(from)) fs.cpSync(from, to, { recursive: true });
    outcomes.push({ folder: to });
    return outcomes.at(-1);
  };
  for (const call of ['openSync', 'writeSync', 'appendFileSync', 'mkdirSync', 'renameSync', 'rmSync', 'fsyncSync']) {
    const real = fs[call];
    fs[call] = (...args) => {
      const hook = before;
      if (!hook || (call === 'openSync' && args[1] === 'r')) return real(...args);
      before = undefined;
      try {
        hook(call);
        return call === 'writeSync' ? real(...args.with(3, Math.min(args[3], 3000))) : real(...args);
      } finally {
        before = hook;
      }
    };
  }
  syncBuiltinESMExports();
  const live = copy(folder).folder;
  before = (call) => call === 'fsyncSync' || copy(live);
  run(request, live);
  for (let point = 0, reached = true; reached; point++) {
    before = undefined;
    const outcome = copy(folder);
    let calls = 0;
    before = (call) => {
      if (calls++ >= point && call !== 'rmSync') throw Object.assign(new Error('no space'), { code: 'ENOSPC' });
    };
    try {
      run(request, outcome.folder);
    } catch (error) {
      outcome.error = error.code;
    }
    reached = calls > point;
  }
  before = undefined;
  console.log(JSON.stringify(outcomes));
}

if (name === 'faults') injectFaults();
else if (request === 'race') race();
else run(request, folder);
