import { blockPieces } from "../../bytes/blocks.js";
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
  #segmentBytes: number;

  constructor(kernel: Kernel<Exports>) {
    this.#kernel = kernel;
    this.#inputStart = kernel.exports.INPUT.value;
    this.#segmentBytes = kernel.exports.SEGMENT_BYTES.value;
  }

  deflateWhole(data: Uint8Array, level: number, tally: Tally): Uint8Array | Promise<Uint8Array> {
    if (data.length > this.#segmentBytes) return collectInTurns(this.deflate(inOnePiece(data), level, tally));
    const kernel = this.#kernel;
    kernel.takeTurn();
    kernel.exports.start(level, data.length);
    this.#addSegment([data], true, tally);
    if (kernel.exports.step()) return kernel.copyOutput();
    // This input has very many matches to try.
    const stream: OpenStream = {};
    kernel.takeTurn(stream);
    return collectInTurns(this.#steps(stream, true), [kernel.copyOutput()]);
  }

  async *deflate(chunks: AsyncIterable<Uint8Array>, level: number, tally: Tally): AsyncGenerator<Uint8Array> {
    const stream: OpenStream = {};
    let isFirst = true;
    for await (const { pieces, length, last } of blockPieces(chunks, this.#segmentBytes)) {
      this.#kernel.takeTurn(stream);
      if (isFirst) this.#kernel.exports.start(level, length);
      isFirst = false;
      this.#addSegment(pieces, last, tally);
      yield* this.#steps(stream, last);
    }
  }

  #addSegment(pieces: Uint8Array[], isLast: boolean, tally: Tally): void {
    const kernel = this.#kernel;
    let length = 0;
    for (const piece of pieces) {
      kernel.memory.set(piece, this.#inputStart + length);
      length += piece.length;
    }
    kernel.count(tally, this.#inputStart, length);
    kernel.exports.addSegment(length, isLast);
  }

  /** Works through the segment that was added last. */
  async *#steps(stream: OpenStream, isLast: boolean): AsyncGenerator<Uint8Array> {
    const kernel = this.#kernel;
    for (let isDone = 0; !isDone; ) {
      kernel.takeTurn(stream);
      isDone = kernel.exports.step();
      if (isDone && isLast) kernel.finish();
      yield kernel.copyOutput();
    }
  }
}

async function* inOnePiece(data: Uint8Array): AsyncGenerator<Uint8Array> {
  yield data;
}

/** Joins the output of the steps to `pieces`, and lets the event loop run before each step. */
async function collectInTurns(
  steps: AsyncIterable<Uint8Array>,
  pieces: Uint8Array[] = [],
): Promise<Uint8Array> {
  await nextTurn();
  for await (const piece of steps) {
    pieces.push(piece);
    await nextTurn();
  }
  return concat(pieces);
}

let loading: Promise<Deflater | undefined> | undefined;

/** Compiles the kernel, once. Returns `undefined` where WebAssembly or its SIMD is missing or denied. */
export function loadFastDeflater(): Promise<Deflater | undefined> {
  loading ??= loadKernel<Exports>(DEFLATE_WASM).then((kernel) => kernel && new FastDeflater(kernel));
  return loading;
}
