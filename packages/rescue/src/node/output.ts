// Where a command's output goes: a file, a device or standard output.
import { closeSync, openSync } from 'node:fs';
import type { ByteSink } from '@coslib/syslib/blocked';
import { chunksOf } from '@coslib/syslib/buffers';
import { descriptorSink, temporaryFile } from '@coslib/syslib/node';
import { CosError } from '@coslib/word';
import { refuseInput, type StagingOptions, statusOf, writeFiles, writingTo } from './staged-files.ts';

export interface OutputOptions extends StagingOptions {
  /** Text may go to a terminal, with its control characters replaced. Other data is refused there. */
  readonly isText?: boolean;
  /** The sink must take any position, so a pipe gets its bytes at the end. */
  readonly seekable?: boolean;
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

/** Gives `fill` a sink on a path, or on standard output for `-`. A file appears whole or not at all. */
export async function writeOutput<T>(
  path: string,
  options: OutputOptions,
  fill: (sink: ByteSink) => T | Promise<T>,
): Promise<T> {
  if (path === '-' || path === '/dev/stdout') return writeStream(1, 'standard output', options, fill);
  const existing = statusOf(path);
  if (!existing || existing.isFile() || existing.isDirectory())
    return writeFiles(options, (create) => fill(create(path)));
  const descriptor = openSync(path, 'w');
  try {
    return await writeStream(descriptor, path, options, fill);
  } finally {
    closeSync(descriptor);
  }
}
