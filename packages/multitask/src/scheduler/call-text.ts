// A task's function and arguments as text, which waits in the shared memory until a worker is free.
import { isShared } from '@coslib/word';
import { badArgument, describeValue, type TypedArrayType, viewAt } from '@coslib/word/library';
import { nodeModule } from '../platform.ts';

/** `URL`, named so that a project with neither the DOM's types nor Node's can still read these declarations. */
type Url = typeof globalThis extends { URL: { prototype: infer Instance } } ? Instance : { readonly href: string };

/** An exported function, as a worker can find it: `{ module: import.meta.url, name: 'work' }`. */
export interface Subroutine {
  /** An absolute URL, or in Node an absolute path. */
  readonly module: string | Url;
  /** The name under which the module exports it. */
  readonly name: string;
}

/** Typed arrays must come from `allocateShared` and go by address. Everything else is copied. */
export type TaskArgument =
  | undefined
  | null
  | boolean
  | number
  | bigint
  | string
  | ArrayBufferView
  | readonly TaskArgument[]
  | { readonly [key: string]: TaskArgument };

const DEEPEST_NESTING = 64;

type Encoded = null | boolean | string | [tag: string, ...parts: unknown[]];

function encode(value: unknown, place: string, depth: number): Encoded {
  if (value === null || typeof value === 'boolean' || typeof value === 'string') return value;
  if (value === undefined) return ['undefined'];
  if (typeof value === 'bigint') return ['bigint', String(value)];
  if (typeof value === 'number') return ['number', Object.is(value, -0) ? '-0' : String(value)];
  const refuse = (problem: string): Error => badArgument('tskstart', `${place} ${problem}`);
  if (depth > DEEPEST_NESTING) throw refuse(`is circular or nested more than ${DEEPEST_NESTING} deep`);
  if (ArrayBuffer.isView(value) && 'length' in value) {
    const type = (value as Float64Array)[Symbol.toStringTag];
    if (isShared(value)) return ['shared', type, value.byteOffset, value.length];
    throw refuse(
      `is an ordinary ${type}, of which the task would get only a copy: make it with allocateShared(${type}, ${value.length}) from @coslib/word`,
    );
  }
  if (Array.isArray(value)) return ['array', Array.from(value, (item, i) => encode(item, `${place}[${i}]`, depth + 1))];
  if (typeof value === 'object' && [Object.prototype, null].includes(Object.getPrototypeOf(value))) {
    return ['object', Object.entries(value).map(([key, item]) => [key, encode(item, `${place}.${key}`, depth + 1)])];
  }
  throw refuse(`is ${describeValue(value)}: pass numbers, strings, shared arrays, or plain arrays and objects of them`);
}

function decode(encoded: Encoded): unknown {
  if (!Array.isArray(encoded)) return encoded;
  const [tag, first, address, length] = encoded;
  switch (tag) {
    case 'number':
      return Number(first);
    case 'bigint':
      return BigInt(first as string);
    case 'shared':
      return viewAt(
        Reflect.get(globalThis, first as string) as TypedArrayType<ArrayBufferView>,
        address as number,
        length as number,
      );
    case 'array':
      return (first as Encoded[]).map(decode);
    case 'object':
      return Object.fromEntries((first as [string, Encoded][]).map(([key, item]) => [key, decode(item)]));
    default:
      return undefined;
  }
}

function moduleUrl(subroutine: Subroutine): string {
  const { module, name } = Object(subroutine) as Subroutine;
  if (typeof subroutine !== 'object' || typeof name !== 'string' || !module) {
    throw badArgument(
      'tskstart',
      "subroutine must name an exported function, as { module: import.meta.url, name: 'work' }",
    );
  }
  const location = String(module);
  if (/^[a-z][\w+.-]+:/i.test(location)) return location;
  const url = /^([a-z]:)?[/\\]/i.test(location) ? nodeModule('url')?.pathToFileURL(location) : undefined;
  if (url) return url.href;
  throw badArgument(
    'tskstart',
    `the module must be absolute: pass new URL(${describeValue(location)}, import.meta.url)`,
  );
}

export function encodeCall(subroutine: Subroutine, args: readonly TaskArgument[]): string {
  return JSON.stringify([
    moduleUrl(subroutine),
    subroutine.name,
    args.map((arg, i) => encode(arg, `argument ${i + 1}`, 0)),
  ]);
}

export function decodeCall(call: string): { module: string; name: string; args: unknown[] } {
  const [module, name, args] = JSON.parse(call);
  return { module, name, args: args.map(decode) };
}
