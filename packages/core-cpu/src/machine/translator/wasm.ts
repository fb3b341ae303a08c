// Writes a WebAssembly module of one function, in the binary format of the core specification, section 5.

export const [I32, I64]: readonly number[] = [0x7f, 0x7e];

/** Instructions that take no immediate. */
export const W = {
  end: 0x0b,
  select: 0x1b,
  i32Eqz: 0x45,
  i32Eq: 0x46,
  i32LtU: 0x49,
  i32LeS: 0x4c,
  i32LeU: 0x4d,
  i32GeU: 0x4f,
  i64Eqz: 0x50,
  i64Eq: 0x51,
  i64Ne: 0x52,
  i64LtS: 0x53,
  i64LtU: 0x54,
  i64GeU: 0x5a,
  i32Add: 0x6a,
  i32Sub: 0x6b,
  i32Mul: 0x6c,
  i32And: 0x71,
  i32Or: 0x72,
  i32Shl: 0x74,
  i32ShrS: 0x75,
  i64Clz: 0x79,
  i64Popcnt: 0x7b,
  i64Add: 0x7c,
  i64Sub: 0x7d,
  i64Mul: 0x7e,
  i64And: 0x83,
  i64Or: 0x84,
  i64Xor: 0x85,
  i64Shl: 0x86,
  i64ShrS: 0x87,
  i64ShrU: 0x88,
  wrap: 0xa7,
  extendS: 0xac,
  extendU: 0xad,
} as const;

/** Instructions that take an offset. */
export const MEMORY = { i32Load: 0x28, i64Load: 0x29, i32Store: 0x36, i64Store: 0x37 } as const;

export interface FunctionType {
  readonly parameters: readonly number[];
  readonly result: number;
}

function pushUnsigned(bytes: number[], value: number): number[] {
  let rest = value >>> 0;
  for (; rest > 127; rest >>>= 7) bytes.push(128 | (rest & 127));
  bytes.push(rest);
  return bytes;
}

const unsigned = (value: number): number[] => pushUnsigned([], value);
const vector = (items: readonly (readonly number[])[]): number[] => [...unsigned(items.length), ...items.flat()];
const name = (text: string): number[] => [text.length, ...new TextEncoder().encode(text)];
const section = (id: number, contents: readonly number[]): number[] => [id, ...unsigned(contents.length), ...contents];

/** A function's code. Each method adds to it, and returns it so that calls can be chained in the order of the stack. */
export class Body {
  readonly bytes: number[] = [];
  /** The open blocks, loops and ifs, each by whatever names it. */
  readonly #open: unknown[] = [];

  op(...opcodes: number[]): this {
    for (const opcode of opcodes) this.bytes.push(opcode);
    return this;
  }

  get(local: number): this {
    return this.op(0x20, local);
  }

  set(local: number): this {
    return this.op(0x21, local);
  }

  tee(local: number): this {
    return this.op(0x22, local);
  }

  i32(value: number): this {
    return this.op(0x41).#signed(value | 0);
  }

  i64(value: bigint | number): this {
    this.op(0x42);
    let rest = BigInt.asIntN(64, BigInt(value));
    for (; rest > 0x7fff_ffffn || rest < -0x8000_0000n; rest >>= 7n) this.bytes.push(128 | Number(rest & 127n));
    return this.#signed(Number(rest));
  }

  memory(opcode: number, offset: number): this {
    pushUnsigned(this.op(opcode, 0).bytes, offset);
    return this;
  }

  call(index: number): this {
    return this.op(0x10, index);
  }

  /** Opens a construct with no result. A branch to `label` goes to the end of a block or an if, or the start of a loop. */
  open(kind: 'block' | 'loop' | 'if', label?: unknown): this {
    this.#open.push(label);
    return this.op(kind === 'block' ? 0x02 : kind === 'loop' ? 0x03 : 0x04, 0x40);
  }

  close(): this {
    this.#open.pop();
    return this.op(W.end);
  }

  branch(label: unknown, isConditional: boolean = false): this {
    pushUnsigned(this.op(isConditional ? 0x0d : 0x0c).bytes, this.#depthOf(label));
    return this;
  }

  /** Branches to the label whose index is on the stack. */
  branchTable(labels: readonly unknown[]): this {
    pushUnsigned(this.op(0x0e).bytes, labels.length - 1);
    for (const label of labels) pushUnsigned(this.bytes, this.#depthOf(label));
    return this;
  }

  #depthOf(label: unknown): number {
    return this.#open.length - 1 - this.#open.lastIndexOf(label);
  }

  #signed(value: number): this {
    let rest = value;
    for (; rest > 63 || rest < -64; rest >>= 7) this.bytes.push(128 | (rest & 127));
    return this.op(rest & 127);
  }
}

/** A module that takes its shared memory and its `imports` from `env`, and exports the function as `run`. */
export function moduleOf(
  imports: readonly (readonly [string, FunctionType])[],
  type: FunctionType,
  locals: readonly number[],
  body: Body,
): Uint8Array<ArrayBuffer> {
  const types = [...imports.map(([, imported]) => imported), type].map(({ parameters, result }) => [
    0x60,
    parameters.length,
    ...parameters,
    1,
    result,
  ]);
  const sharedMemory = [...name('env'), ...name('memory'), 2, 3, 0, ...unsigned(65_536)];
  const declared = vector(locals.map((local) => [1, local]));
  const size = unsigned(declared.length + body.bytes.length + 1);
  const head = [
    ...[0, 0x61, 0x73, 0x6d, 1, 0, 0, 0],
    ...section(1, vector(types)),
    ...section(2, vector([...imports.map(([text], i) => [...name('env'), ...name(text), 0, i]), sharedMemory])),
    ...section(3, [1, imports.length]),
    ...section(7, [1, ...name('run'), 0, imports.length]),
    ...[10, ...unsigned(2 + size.length + declared.length + body.bytes.length), 1, ...size, ...declared],
  ];
  return Uint8Array.from(head.concat(body.bytes, W.end));
}
