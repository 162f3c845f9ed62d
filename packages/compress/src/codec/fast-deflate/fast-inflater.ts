import type { ByteReader } from "../../bytes/byte-reader.js";
import type { Bytes } from "../../bytes/concat.js";
import { INVALID_DATA } from "../../bytes/read-error.js";
import type { Tally } from "../../checksum/tally.js";
import type { Inflater } from "../deflate/engine.js";
import { INFLATE_WASM } from "./inflate.built.js";
import { type Constant, type Kernel, type KernelExports, loadKernel, type OpenStream } from "./kernel.js";

/** See `kernel/inflate/index.ts`. */
interface Exports extends KernelExports {
  INPUT_BYTES: Constant;
  start(): void;
  addInput(length: number): number;
  step(): number;
  unreadLength(): number;
  tablesBuilt(): number;
}

// What a step ends with. After any other status, there is more to do with the same input.
const DONE = 0;
const NEEDS_INPUT = 1;
const INVALID = 3;

/** A stream with more blocks than this takes too long to decode at once. No usual encoder writes so many in 1 MiB. */
const MOST_TABLES_AT_ONCE = 512;

class FastInflater implements Inflater {
  #kernel: Kernel<Exports>;
  #inputBytes: number;

  constructor(kernel: Kernel<Exports>) {
    this.#kernel = kernel;
    this.#inputBytes = kernel.exports.INPUT_BYTES.value;
  }

  inflateWhole(data: Uint8Array, size: number, crc: number): Bytes | undefined {
    const kernel = this.#kernel;
    const { exports } = kernel;
    const tally = { size: 0, crc: 0 };
    let content: Bytes | undefined;
    kernel.takeTurn();
    exports.start();
    for (let status = NEEDS_INPUT, taken = 0; status !== DONE; ) {
      if (status === NEEDS_INPUT) {
        if (taken >= data.length) return undefined;
        const piece = data.length > this.#inputBytes ? data.subarray(taken, taken + this.#inputBytes) : data;
        kernel.memory.set(piece, exports.addInput(piece.length));
        taken += piece.length;
      }
      status = exports.step();
      const offset = tally.size;
      kernel.count(tally, kernel.outputStart, exports.outputLength());
      if (status === INVALID || tally.size > size || exports.tablesBuilt() > MOST_TABLES_AT_ONCE)
        return undefined;
      if (!content && tally.size === size) content = kernel.copyOutput();
      else {
        content ??= new Uint8Array(size);
        content.set(kernel.viewOutput(), offset);
      }
    }
    return tally.size === size && tally.crc === crc ? content : undefined;
  }

  async *inflate(reader: ByteReader, tally: Tally, expectedSize = 0): AsyncGenerator<Uint8Array> {
    const kernel = this.#kernel;
    const { exports } = kernel;
    const stream: OpenStream = {};
    let room = new Uint8Array(expectedSize);
    let piece: Uint8Array | undefined;
    for (let status = NEEDS_INPUT; status !== DONE; ) {
      const isFirst = !piece;
      if (status === NEEDS_INPUT) piece = await reader.next(this.#inputBytes);
      if (!piece) throw reader.truncated();
      kernel.takeTurn(stream);
      if (isFirst) exports.start();
      if (status === NEEDS_INPUT) kernel.memory.set(piece, exports.addInput(piece.length));
      status = exports.step();
      if (status === DONE || status === INVALID) {
        kernel.finish();
        reader.unread(piece.subarray(Math.max(0, piece.length - exports.unreadLength())));
      }
      const length = exports.outputLength();
      kernel.count(tally, kernel.outputStart, length);
      if (length > room.length) yield kernel.copyOutput();
      else {
        const output = room.subarray(0, length);
        output.set(kernel.viewOutput());
        room = room.subarray(length);
        yield output;
      }
      if (status === INVALID) throw reader.error("INVALID_INPUT", INVALID_DATA);
    }
  }
}

let loading: Promise<Inflater | undefined> | undefined;

/** Compiles the kernel, once. Returns `undefined` where WebAssembly or its SIMD is missing or denied. */
export function loadFastInflater(): Promise<Inflater | undefined> {
  loading ??= loadKernel<Exports>(INFLATE_WASM).then((kernel) => kernel && new FastInflater(kernel));
  return loading;
}
