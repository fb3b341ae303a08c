// A real Slurm of one node, for the length of one test. It listens on 127.0.0.1 and keeps its state in a temporary folder.
import { spawn, spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { lookup } from 'node:dns/promises';
import { once } from 'node:events';
import { closeSync, existsSync, mkdirSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { hostname, userInfo } from 'node:os';
import { delimiter, join } from 'node:path';
import { temporaryFolder } from '@coslib/testing';
import { onTestFinished } from 'vitest';
import { binary, until } from './run.ts';

const PATH = [process.env.PATH, '/usr/sbin', '/usr/local/sbin'].join(delimiter);
const PROGRAMS = ['munged', 'slurmctld', 'slurmd', 'sbatch', 'scancel', 'sinfo', 'squeue', 'timeout'];
/** The daemons end by themselves after this long, even if the test is killed. */
export const MOST_SECONDS = 600;

export const hasSlurm =
  process.platform === 'linux' &&
  PROGRAMS.every((name) => PATH.split(delimiter).some((folder) => existsSync(join(folder, name))));

async function freePorts(count) {
  const servers = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const ports = servers.map((server) => server.address().port);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports;
}

/** The daemons listen at the address of the host's name. Where that is not 127.0.0.1, they get a name of their own. */
async function loopbackHost() {
  const addresses = await lookup(hostname(), { family: 4, all: true }).catch(() => []);
  if (addresses.length > 0 && addresses.every(({ address }) => address === '127.0.0.1'))
    return { host: hostname().split('.')[0], wrapper: [] };
  const asUser = process.getuid() === 0 ? [] : ['--map-current-user', '--keep-caps'];
  const rename = ['sh', '-c', 'hostname localhost && exec "$@"', 'sh'];
  return { host: 'localhost', wrapper: ['unshare', '--uts', ...asUser, ...rename] };
}

function configuration(folder, host, [controllerPort, nodePort]) {
  const { username } = userInfo();
  return `ClusterName=coslib
SlurmctldHost=${host}(127.0.0.1)
SlurmctldPort=${controllerPort}
SlurmdPort=${nodePort}
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=${username}
SlurmdUser=${username}
AuthInfo=socket=${folder}/munge.socket
StateSaveLocation=${folder}/state
SlurmdSpoolDir=${folder}/spool
SlurmctldPidFile=${folder}/slurmctld.pid
SlurmdPidFile=${folder}/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SlurmdParameters=config_overrides
SchedulerParameters=batch_sched_delay=0,sched_interval=1
ReturnToService=2
MessageTimeout=30
KillWait=5
NodeName=${host} NodeAddr=127.0.0.1 CPUs=2
PartitionName=all Nodes=ALL Default=YES MaxTime=${MOST_SECONDS / 60} State=UP
`;
}

/** Starts the cluster, and stops it when the test ends. Jobs find `cos` on their path. */
export async function startSlurm() {
  const folder = temporaryFolder();
  const [{ host, wrapper }, ports] = await Promise.all([loopbackHost(), freePorts(2)]);
  for (const name of ['bin', 'state', 'spool']) mkdirSync(join(folder, name));
  writeFileSync(join(folder, 'bin/cos'), `#!/bin/sh\nexec "${process.execPath}" "${binary()}" "$@"\n`, { mode: 0o755 });
  writeFileSync(join(folder, 'munge.key'), randomBytes(128), { mode: 0o600 });
  writeFileSync(join(folder, 'slurm.conf'), configuration(folder, host, ports));
  // Nothing of a real cluster's settings may reach this one.
  const env = { PATH: join(folder, 'bin') + delimiter + PATH, SLURM_CONF: join(folder, 'slurm.conf') };

  const daemons = [];
  const logs = () => daemons.map(({ log }) => `${log}:\n${readFileSync(log, 'utf8').slice(-2000)}`).join('\n');
  const isAlive = ({ child }) => child.exitCode === null && child.signalCode === null;
  const start = (...command) => {
    const log = join(folder, `${command[0]}.log`);
    const output = openSync(log, 'w');
    const limited = ['--kill-after=5', `${MOST_SECONDS}`, ...wrapper, ...command];
    daemons.push({ log, child: spawn('timeout', limited, { env, cwd: folder, stdio: ['ignore', output, output] }) });
    closeSync(output);
  };
  const run = ([command, ...args], cwd = folder) =>
    spawnSync(command, args, { env, cwd, encoding: 'utf8', timeout: 40_000, killSignal: 'SIGKILL' });
  /** A failure shows the daemons' logs. */
  const waitFor = (what, isSo, seconds = 120) =>
    until(() => {
      if (!daemons.every(isAlive)) throw new Error('a daemon has ended');
      return isSo();
    }, seconds).catch(({ message }) => {
      throw new Error(`waiting for ${what}: ${message}\n${logs()}`);
    });
  const isQueueEmpty = () => {
    const { status, stdout } = run(['squeue', '--noheader']);
    return status === 0 && stdout === '';
  };

  onTestFinished(async () => {
    if (daemons.length === 3 && daemons.every(isAlive)) {
      run(['scancel', '--partition=all']);
      await until(isQueueEmpty, 30).catch(() => {});
    }
    // `timeout` passes the signal on, and kills a daemon that has not ended five seconds later.
    for (const daemon of daemons.toReversed()) {
      daemon.child.kill();
      await until(() => !isAlive(daemon), 20);
    }
  });

  const mungeFiles = ['key', 'pid', 'seed'].map((kind) => `--${kind}-file=${folder}/munge.${kind}`);
  start('munged', '--foreground', '--force', `--socket=${folder}/munge.socket`, ...mungeFiles);
  await waitFor('munge', () => existsSync(join(folder, 'munge.socket')));
  start('slurmctld', '-D');
  start('slurmd', '-D', '-N', host);
  await waitFor('the node', () => run(['sinfo', '--noheader', '--format=%T']).stdout === 'idle\n');
  return { ports, run, waitFor, drain: () => waitFor('the jobs to end', isQueueEmpty) };
}
