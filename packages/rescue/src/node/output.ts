// Where a command's output goes: a file, a device, a pipe or an open descriptor.
import { closeSync, constants, lstatSync, openSync, readdirSync, readlinkSync } from 'node:fs';
import type { ByteSink } from '@coslib/syslib/blocked';
import { chunksOf } from '@coslib/syslib/buffers';
import { descriptorSink, temporaryFile } from '@coslib/syslib/node';
import { targetOf, writingTo } from '@coslib/syslib/node/library';
import { CosError } from '@coslib/word';
import { refuseInput, type StagingOptions, statusOf, writeFiles } from './staged-files.ts';

/** What `writeOutput` is to write, and what it must not replace. */
export interface OutputOptions extends StagingOptions {
  /** Text may go to a terminal, with its control characters replaced. Other data is refused there. */
  readonly isText?: boolean;
  /** The sink must take any position, so a pipe gets its bytes at the end. */
  readonly seekable?: boolean;
  /** Other hard links to the file keep its old contents. By default they get the new, as under the shell's `>`. */
  readonly breaksLinks?: boolean;
}

/** Keeps text from acting on a terminal as commands. */
function terminalSink(sink: ByteSink): ByteSink {
  const decoder = new TextDecoder();
  let written = 0;
  return {
    write(bytes: Uint8Array): void {
      const safe = new TextEncoder().encode(decoder.decode(bytes, { stream: true }).replace(/(?![\n\t])\p{Cc}/gu, '.'));
      sink.write(safe, written);
      written += safe.length;
    },
  };
}

async function writeStream<T>(
  descriptor: number,
  name: string,
  options: OutputOptions,
  fill: (sink: ByteSink) => T | Promise<T>,
): Promise<T> {
  const status = statusOf(descriptor);
  refuseInput(status, name, options.inputs ?? []);
  const isTerminal = status?.isCharacterDevice() && (await import('node:tty')).isatty(descriptor);
  if (isTerminal && !options.isText) {
    throw new CosError('BAD_ARGUMENT', 'binary data would garble the terminal; name an output file, or redirect it');
  }
  const plain = descriptorSink(descriptor);
  const named = {
    write: (bytes: Uint8Array, position: number): void => writingTo(name, () => plain.write(bytes, position)),
  };
  const sink = isTerminal ? terminalSink(named) : named;
  if (!options.seekable) return fill(sink);
  const scratch = temporaryFile();
  try {
    const result = await fill(scratch);
    let position = 0;
    for (const chunk of chunksOf(scratch)) {
      sink.write(chunk, position);
      position += chunk.length;
    }
    return result;
  } finally {
    scratch.close();
  }
}

/** Whether Node opened a descriptor for itself: an event queue, or a pipe of which it holds the end for reading too. */
function belongsToNode(descriptor: number): boolean {
  const openAs = (entry: string | number): string | undefined =>
    statusOf(Number(entry)) && readlinkSync(`/proc/self/fd/${entry}`);
  if (descriptor <= 2 || !statusOf('/proc/self/fd')) return false;
  const kind = openAs(descriptor) ?? '';
  // On Linux, the permissions of a descriptor's link say how it was opened.
  const reads = (entry: string): boolean => (lstatSync(`/proc/self/fd/${entry}`).mode & constants.S_IRUSR) !== 0;
  const isOtherEnd = (entry: string): boolean => openAs(entry) === kind && reads(entry);
  return kind.startsWith('anon_inode:') || (kind.startsWith('pipe:') && readdirSync('/proc/self/fd').some(isOtherEnd));
}

/**
 * Gives `fill` a sink on what a path stands for, as the shell's `>` would. A file appears whole or not at all, and
 * links to it stay. A device or a pipe is written as the bytes come. A descriptor such as `/dev/stderr` is written from
 * where it stands.
 *
 * @param path A path, or `-` for standard output.
 * @param options Whether the data `isText`, whether the sink must be `seekable`, and the `inputs` that must not be
 *   replaced.
 * @param fill Writes to the sink that it is given. If it throws, a file is left as it was.
 * @returns What `fill` returns, once the output is in place.
 * @throws `NOT_A_FILE` if the path is a folder, or a descriptor that the process was not given.
 * @throws `BAD_ARGUMENT` if the output is one of the inputs, or binary data would go to a terminal.
 */
export async function writeOutput<T>(
  path: string,
  options: OutputOptions,
  fill: (sink: ByteSink) => T | Promise<T>,
): Promise<T> {
  if (path === '-' || path === '/dev/stdout') return writeStream(1, 'standard output', options, fill);
  const existing = statusOf(path);
  const { descriptor } = writingTo(path, () => targetOf(path));
  if (descriptor?.isOwn) {
    if (existing && !belongsToNode(descriptor.number)) return writeStream(descriptor.number, path, options, fill);
    throw new CosError('NOT_A_FILE', `${path}: this command was given no descriptor ${descriptor.number}`);
  }
  if (!descriptor && (!existing || existing.isFile() || existing.isDirectory())) {
    const { inputs, durable, breaksLinks } = options;
    return writeFiles({ inputs, durable, keepsLinks: !breaksLinks }, (create) => fill(create(path)));
  }
  // Another process's descriptor cannot be shared, so the file behind it is added to.
  const opened = openSync(path, existing?.isFile() ? 'a' : 'w');
  try {
    return await writeStream(opened, path, options, fill);
  } finally {
    closeSync(opened);
  }
}
