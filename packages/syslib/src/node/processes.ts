// Names for processes, and whether the process of a name can be shown to have ended. A process number means something
// only in one PID namespace during one boot of one machine, and containers and cluster nodes may share a host name. So
// a name says where its number belongs, and a process that cannot be seen from here counts as running.
import { existsSync, readdirSync, readFileSync, readlinkSync, statfsSync } from 'node:fs';
import { hostname, uptime } from 'node:os';
import { errorCode } from '../storage/system-errors.ts';

/** What a process's name tells. */
export interface ProcessName {
  readonly host: string;
  readonly pid: number;
  /** In clock ticks since the boot, which sets it apart from a later process with its number; '0' if unknown. */
  readonly started: string;
  /** Absent on systems other than Linux, and in names that the first release wrote. */
  readonly place?: {
    readonly boot: string;
    readonly namespace: string;
    /** A time at which the process was running, in seconds since 1970. */
    readonly seen: number;
  };
}

/** Linux gives the namespaces that it boots with these fixed numbers. */
const FIRST_PID_NAMESPACE = '4026531836';
const FIRST_TIME_NAMESPACE = '4026531834';
const UNKNOWN = '0';

/** The statfs types of ext, XFS, Btrfs, ZFS, F2FS, tmpfs and overlayfs, which only one machine mounts at a time. */
const LOCAL_DISKS = [0xef53, 0x58465342, 0x9123683e, 0x2fc12fc1, 0xf2f52010, 0x01021994, 0x794c7630];

function orUndefined<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

const readProc = (path: string): string | undefined => orUndefined(() => readFileSync(`/proc/${path}`, 'latin1'));

function namespaceOf(kind: 'pid' | 'time'): string | undefined {
  return orUndefined(() => readlinkSync(`/proc/self/ns/${kind}`).replace(/\D/g, ''));
}

/** Whether /proc numbers processes as this one does, and gives their start times unshifted. */
function isProcTrue(): boolean {
  const isOwn = orUndefined(() => readlinkSync('/proc/self')) === String(process.pid);
  return isOwn && (namespaceOf('time') ?? FIRST_TIME_NAMESPACE) === FIRST_TIME_NAMESPACE;
}

function startTime(pid: number | string): string {
  const fields = readProc(`${pid}/stat`)?.split(') ').at(-1)?.split(' ') ?? [];
  return fields[0] === 'Z' ? 'ended' : (fields[19] ?? UNKNOWN);
}

export function thisProcess(): ProcessName {
  const { pid, platform } = process;
  const host = hostname().replace(/[^A-Za-z0-9]/g, '_');
  if (platform !== 'linux') return { host, pid, started: UNKNOWN };
  const place = {
    boot: readProc('sys/kernel/random/boot_id')?.replace(/[^0-9a-f]/g, '') || UNKNOWN,
    namespace: namespaceOf('pid') ?? UNKNOWN,
    seen: Math.ceil(Date.now() / 1000 - process.uptime()),
  };
  return { host, pid, started: isProcTrue() ? startTime(pid) : UNKNOWN, place };
}

/** The place is joined to the host, so that the first release takes it for another host, and leaves its files alone. */
export function formatName({ host, pid, started, place }: ProcessName): string {
  return place
    ? `${host}_${place.boot}_${place.namespace}-${pid}-${started}-${place.seen}`
    : `${host}-${pid}-${started}`;
}

function parseName(name: string): ProcessName | undefined {
  const [, host, boot, namespace, pid, started, seen] =
    /^(\w*)_([0-9a-f]+)_(\d+)-([1-9]\d*)-(\d+)-(\d+)$/.exec(name) ?? /^(\w*)()()-([1-9]\d*)-(\d+)$/.exec(name) ?? [];
  if (pid === undefined) return undefined;
  return { host, pid: Number(pid), started, place: boot ? { boot, namespace, seen: Number(seen) } : undefined };
}

function hasEndedInThisNamespace({ pid, started }: ProcessName): boolean {
  try {
    process.kill(pid, 0);
  } catch (error) {
    if (errorCode(error) === 'ESRCH') return true;
  }
  const actual = isProcTrue() ? startTime(pid) : UNKNOWN;
  return actual !== UNKNOWN && started !== UNKNOWN && actual !== started;
}

/** Whether /proc lists the processes of every user and every container. */
function seesWholeMachine(): boolean {
  return namespaceOf('pid') === FIRST_PID_NAMESPACE && isProcTrue() && startTime(1) !== UNKNOWN;
}

/** No process on the machine has that start time and, in any namespace, that number. */
function hasEndedOnThisMachine({ pid, started }: ProcessName): boolean {
  const mayBeIt = (entry: string): boolean => {
    const actual = startTime(entry);
    if (actual === UNKNOWN) return existsSync(`/proc/${entry}`);
    if (actual !== started) return false;
    const numbers = /^NSpid:\s*(.*)/m.exec(readProc(`${entry}/status`) ?? '')?.[1].split('\t');
    return numbers?.includes(String(pid)) ?? true;
  };
  return started !== UNKNOWN && !readdirSync('/proc').some((entry) => /^\d+$/.test(entry) && mayBeIt(entry));
}

/**
 * Whether a process is certain to have ended.
 *
 * @param name What `formatName` gave for it, in this release or an earlier one.
 * @param self This process.
 * @param folder Where the name was found, which tells whether another machine can have written it.
 */
export function hasEnded(name: string, self: ProcessName, folder: string): boolean {
  const other = parseName(name);
  if (other === undefined) return false;
  const [here, there, isSameHost] = [self.place, other.place, other.host === self.host];
  if (here === undefined) return there === undefined && isSameHost && hasEndedInThisNamespace(other);
  if ([here.boot, here.namespace, there?.boot, there?.namespace].includes(UNKNOWN)) return false;
  const isLocal = (): boolean => LOCAL_DISKS.includes(orUndefined(() => statfsSync(folder).type >>> 0) ?? 0);
  if (there?.boot === here.boot) {
    // Copies of a running virtual machine have the same boot.
    if (!isSameHost && !isLocal()) return false;
    if (there.namespace === here.namespace) return hasEndedInThisNamespace(other);
    return seesWholeMachine() && hasEndedOnThisMachine(other);
  }
  if (!isSameHost || !isLocal() || !seesWholeMachine()) return false;
  // Either the name has no place, or it is from before this machine last started.
  return there === undefined ? hasEndedOnThisMachine(other) : there.seen < Date.now() / 1000 - uptime();
}
