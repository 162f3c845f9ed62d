import { blocks } from "../../bytes/blocks.js";
import { concat } from "../../bytes/concat.js";
import { nextTurn } from "../../bytes/next-turn.js";
import type { Tally } from "../../checksum/tally.js";
import type { Deflater } from "../deflate/engine.js";
import { DEFLATE_WASM } from "./deflate.built.js";
import { type Constant, type Kernel, type KernelExports, loadKernel, type OpenStream } from "./kernel.js";

/** See `kernel/deflate/index.ts`. */
interface Exports extends KernelExports {
  INPUT: Constant;
  SEGMENT_BYTES: Constant;
  start(level: number, length: number): void;
  addSegment(length: number, isLast: boolean): void;
  step(): number;
}

class FastDeflater implements Deflater {
  #kernel: Kernel<Exports>;
  #inputStart: number;

  constructor(kernel: Kernel<Exports>) {
    this.#kernel = kernel;
    this.#inputStart = kernel.exports.INPUT.value;
  }

  deflateWhole(data: Uint8Array, level: number, tally: Tally): Uint8Array | Promise<Uint8Array> {
    const kernel = this.#kernel;
    kernel.takeTurn();
    kernel.exports.start(level, data.length);
    this.#addSegment(data, true, tally);
    return kernel.exports.step() ? kernel.copyOutput() : this.#finishSlowly();
  }

  async *deflate(chunks: AsyncIterable<Uint8Array>, level: number, tally: Tally): AsyncGenerator<Uint8Array> {
    const kernel = this.#kernel;
    const { exports } = kernel;
    const stream: OpenStream = {};
    let isFirst = true;
    for await (const { bytes, last } of blocks(chunks, exports.SEGMENT_BYTES.value)) {
      kernel.takeTurn(stream);
      if (isFirst) exports.start(level, bytes.length);
      isFirst = false;
      this.#addSegment(bytes, last, tally);
      while (!exports.step()) {
        yield kernel.copyOutput();
        kernel.takeTurn(stream);
      }
      if (last) kernel.finish();
      yield kernel.copyOutput();
    }
  }

  #addSegment(bytes: Uint8Array, isLast: boolean, tally: Tally): void {
    const kernel = this.#kernel;
    kernel.memory.set(bytes, this.#inputStart);
    kernel.count(tally, this.#inputStart, bytes.length);
    kernel.exports.addSegment(bytes.length, isLast);
  }

  /** Lets the event loop run between the steps of an input that has very many matches to try. */
  async #finishSlowly(): Promise<Uint8Array> {
    const kernel = this.#kernel;
    const stream: OpenStream = {};
    kernel.takeTurn(stream);
    const pieces = [kernel.copyOutput()];
    for (let isDone = 0; !isDone; ) {
      await nextTurn();
      kernel.takeTurn(stream);
      isDone = kernel.exports.step();
      pieces.push(kernel.copyOutput());
    }
    kernel.finish();
    return concat(pieces);
  }
}

let loading: Promise<Deflater | undefined> | undefined;

/** Compiles the kernel, once. Returns `undefined` where WebAssembly or its SIMD is missing or denied. */
export function loadFastDeflater(): Promise<Deflater | undefined> {
  loading ??= loadKernel<Exports>(DEFLATE_WASM).then((kernel) => kernel && new FastDeflater(kernel));
  return loading;
}
