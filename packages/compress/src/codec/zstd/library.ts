// @hpcc-js/wasm-zstd has one stream and one memory for all callers. This file gets around both through its private
// parts, which is why its version is pinned.
import { Zstd } from "@hpcc-js/wasm-zstd";
import { SundryError } from "@sundry/core";
import { loadWasm } from "../contract/load-wasm.js";

interface Internals {
  /** The state of the stream, and its class. */
  _zstd: { delete(): void } | undefined;
  _zstdClass: new () => { delete(): void };
  _mainModule: {
    _module: { HEAPU8: Uint8Array };
    heapToUint8Array(range: { ptr: number; size: number }): Uint8Array;
  };
}

const internalsOf = (library: Zstd) => library as unknown as Internals;

/** A WebAssembly memory never shrinks, and holds at most 2 GiB. Past this size, later calls get a new one. */
const MAX_SHARED_BYTES = 134_217_728;

/** More than the headers of a frame. */
const MAX_OVERHEAD_BYTES = 64;

let queue: Promise<unknown> = Promise.resolve();

/** Makes the next `load` start a new instance. This one works on for whoever has it, and is then collected. */
async function retire(library: Internals): Promise<void> {
  // `unload` would delete the library's own stream, which other code in the program may be using.
  const shared = library._zstd;
  library._zstd = undefined;
  await Zstd.unload();
  library._zstd = shared;
}

/** Runs a call into the library, which can only fail for lack of memory. */
export function guarded<Result>(call: () => Result): Result {
  try {
    return call();
  } catch (cause) {
    throw new SundryError("LIMIT_EXCEEDED", "Cannot compress: Zstandard ran out of memory.", {
      reason: "too-large",
      cause,
    });
  }
}

/** Runs work that takes memory. Calls take turns, so that each finds a memory that is still small. */
function allocate<Result>(work: (library: Zstd) => Result): Promise<Result> {
  const turn = queue.then(async () => {
    const library = await loadWasm("Zstandard", async () => Zstd.load());
    const internals = internalsOf(library);
    const { _module: memory } = internals._mainModule;
    // The library copies its output through an array of numbers, which takes longer than to compress.
    internals._mainModule.heapToUint8Array = ({ ptr, size }) => memory.HEAPU8.slice(ptr, ptr + size);
    try {
      return guarded(() => work(library));
    } finally {
      if (memory.HEAPU8.length > MAX_SHARED_BYTES) await retire(internals);
    }
  });
  // The queue keeps no result alive.
  queue = turn.then(
    () => {},
    () => {},
  );
  return turn;
}

/** Returns a whole frame, made with tables that fit the input. */
export const compressWhole = (bytes: Uint8Array, level: number) =>
  allocate((library) => {
    const frame = library.compress(bytes, level);
    // The library takes an error code for a length, and so returns nothing or the rest of its memory.
    if (frame.length === 0 || frame.length > 2 * bytes.length + MAX_OVERHEAD_BYTES)
      throw new Error("The library returned no frame.");
    return frame;
  });

export interface Stream extends Pick<Zstd, "compressChunk" | "compressEnd"> {
  close(): void;
}

/** Starts a stream that no other call shares, with the tables of its level. */
export const openStream = (level: number): Promise<Stream> =>
  allocate((library) => {
    const state = new (internalsOf(library)._zstdClass)();
    const stream: Zstd = Object.assign(Object.create(library), { _zstd: state });
    stream.reset();
    stream.setCompressionLevel(level);
    // libzstd makes its tables at the first chunk.
    stream.compressChunk(new Uint8Array(0));
    return Object.assign(stream, { close: () => state.delete() });
  });
