// The host's settings, where there is a host to ask. Node's modules are looked up at run time, so bundlers never see them.

interface DenoPermissions {
  querySync(wanted: object): { state: string };
}

/** Deno asks the user, or throws, when a program reads what it was not granted. Other runtimes allow all. */
function isGranted(wanted: object): boolean {
  const permissions = (globalThis as { Deno?: { permissions?: DenoPermissions } }).Deno?.permissions;
  return (permissions?.querySync(wanted).state ?? 'granted') === 'granted';
}

/**
 * Reads an environment variable on any platform, without asking for a permission.
 *
 * @param variable Its name.
 * @returns Its value; or undefined if it is not set, there is no environment, or it may not be read.
 */
export function readEnvironment(variable: string): string | undefined {
  try {
    return isGranted({ name: 'env', variable }) ? globalThis.process?.env?.[variable] : undefined;
  } catch {
    return undefined;
  }
}

/** The text of a file such as those of Linux's /proc and /sys, or undefined if it cannot be read. */
export function readSystemFile(path: string): string | undefined {
  try {
    if (!isGranted({ name: 'read' })) return undefined;
    return globalThis.process?.getBuiltinModule?.('node:fs').readFileSync(path, 'utf8');
  } catch {
    return undefined;
  }
}

/**
 * Finds how much address space `ulimit -v` leaves this process.
 *
 * @returns The bytes left; or undefined if there is no limit, or the system does not tell.
 */
export function addressSpaceLeft(): number | undefined {
  const limit = /^Max address space +(\d+)/m.exec(readSystemFile('/proc/self/limits') ?? '');
  const used = limit && /^VmSize:\s+(\d+)/m.exec(readSystemFile('/proc/self/status') ?? '');
  return limit ? Number(limit[1]) - 1024 * Number(used?.[1] ?? 0) : undefined;
}
