// `inflateRawSync` and `deflateRawSync` build a whole stream for each call, which for a small file costs about as
// much as the work. Here one engine is used again and again.
import { constants, createDeflateRaw, createInflateRaw, type DeflateRaw, type InflateRaw } from "node:zlib";
import type { InflateWhole } from "./engine.js";

/** What lies under Node's zlib streams. It is not documented, so where it is missing the caller takes the documented way. */
interface Internals {
  _handle?: {
    writeSync?(flush: number, ...ranges: [Uint8Array, number, number, Uint8Array, number, number]): void;
  } | null;
  /** What the last write left of its output, and of its input. */
  _writeState?: Uint32Array;
}

const OUTPUT_SLAB_BYTES = 65_536;

/** More than DEFLATE can make of so many bytes. */
export const deflatedBound = (length: number) => length + (length >> 9) + 128;

let inflater: (InflateRaw & Internals) | undefined;
let spare: Uint8Array | undefined;

export const inflateWhole: InflateWhole = (data, size) => {
  // Bad data destroys the engine.
  if (!inflater || inflater.destroyed) inflater = createInflateRaw().on("error", () => {});
  const { _handle: handle, _writeState: left } = inflater;
  if (!handle?.writeSync || !left) return undefined;
  inflater.reset();
  // zlib fills all of it, or it is dropped.
  const output = new Uint8Array(Buffer.allocUnsafeSlow(size).buffer);
  handle.writeSync(constants.Z_FINISH, data, 0, data.length, output, 0, size);
  if (inflater.destroyed || left[0] !== 0) return undefined;
  // The stream must end here, and leave a spare byte unused.
  spare ??= new Uint8Array(new ArrayBuffer(1));
  handle.writeSync(constants.Z_FINISH, data, data.length - left[1]!, left[1]!, spare, 0, 1);
  return inflater.destroyed || left[0] === 0 ? undefined : output;
};

/**
 * Gives a function that compresses small files, or `undefined` for one that it cannot. A reset leaves old input in
 * zlib's window, which can sway the last match of a file. So an engine serves one archive, whose bytes then depend
 * on no other call.
 */
export function smallDeflater(level: number): (data: Uint8Array) => Uint8Array | undefined {
  let engine: (DeflateRaw & Internals) | undefined;
  let free = new Uint8Array(0);
  return (data) => {
    engine ??= createDeflateRaw({ level }).on("error", () => {});
    const { _handle: handle, _writeState: left } = engine;
    if (!handle?.writeSync || !left) return undefined;
    const bound = deflatedBound(data.length);
    if (free.length < bound) free = new Uint8Array(Math.max(bound, OUTPUT_SLAB_BYTES));
    engine.reset();
    handle.writeSync(constants.Z_FINISH, data, 0, data.length, free, 0, free.length);
    if (engine.destroyed || left[0] === 0) return undefined;
    const output = free.subarray(0, free.length - left[0]!);
    free = free.subarray(output.length);
    return output;
  };
}
