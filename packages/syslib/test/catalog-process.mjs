// Another process that uses a catalog, for catalog.test.ts.
import childProcess from 'node:child_process';
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { access, adjust, createJob, deleteDataset, modify, save } from '../dist/index.js';
import { folderCatalog } from '../dist/node.js';

const [request, folder, name, point] = process.argv.slice(2);

// As in a power cut, nothing is left to clean up after this process.
if (name !== 'swept') {
  childProcess.spawn = () => {
    throw new Error('no sweeper');
  };
  syncBuiltinESMExports();
}

function run(request, folder, text = 'new') {
  const job = createJob({ catalog: folderCatalog(folder) });
  if (request === 'impatient') throw new Error(`status ${access(job, 'DN', 'A', 'UQ', 'NA')}`);
  if (request !== 'save') access(job, 'DN', 'A', 'UQ');
  if (request === 'move-and-die') modify(job, { DN: 'A', PDN: 'C' });
  if (request === 'wait') fs.readSync(0, Buffer.alloc(fs.writeSync(1, 'held')));
  if (request.endsWith('die') || request === 'wait') process.kill(process.pid, 'SIGKILL');
  if (request === 'save' || request === 'adjust') job.dataset('A').records.writeLine(text);
  if (request === 'modify') modify(job, { DN: 'A', PDN: 'C', NOTES: 'NEW' });
  else ({ save, adjust, delete: deleteDataset })[request](job, 'DN', 'A');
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

/** Calls `hook` before each call that changes the disk. Writes are cut short, so that there is a point within each. */
function beforeEachChange(hook) {
  let inside = false;
  for (const call of ['openSync', 'writeSync', 'appendFileSync', 'mkdirSync', 'renameSync', 'rmSync', 'fsyncSync']) {
    const real = fs[call];
    fs[call] = (...args) => {
      if (inside || (call === 'openSync' && args[1] === 'r')) return real(...args);
      inside = true;
      try {
        hook(call);
        return call === 'writeSync' ? real(...args.with(3, Math.min(args[3], 3000))) : real(...args);
      } finally {
        inside = false;
      }
    };
  }
  syncBuiltinESMExports();
}

/** A kill just before a sync leaves what one just after it does, so those are not points of their own. */
function killAt(point) {
  let calls = 0;
  beforeEachChange((call) => call !== 'fsyncSync' && calls++ === point && process.kill(process.pid, 'SIGKILL'));
  run(request, folder);
}

/** Runs the request on a copy of the catalog for each call that changes the disk, which is full from that call on. */
function fillDisk() {
  const outcomes = [];
  let room;
  beforeEachChange((call) => {
    if (room-- <= 0 && call !== 'rmSync') throw Object.assign(new Error('no space'), { code: 'ENOSPC' });
  });
  do {
    const outcome = { folder: `${folder}-full-${outcomes.length}` };
    room = Number.POSITIVE_INFINITY;
    if (fs.existsSync(folder)) fs.cpSync(folder, outcome.folder, { recursive: true });
    room = outcomes.length;
    try {
      run(request, outcome.folder);
    } catch (error) {
      outcome.error = error.code;
    }
    outcomes.push(outcome);
  } while (room < 0);
  room = Number.POSITIVE_INFINITY;
  console.log(JSON.stringify(outcomes));
}

if (name === 'kill') killAt(Number(point));
else if (name === 'full') fillDisk();
else if (request === 'race') race();
else run(request, folder);
