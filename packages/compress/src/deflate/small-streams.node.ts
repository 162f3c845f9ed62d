import { constants, createInflateRaw, type InflateRaw } from "node:zlib";
import type { InflateWhole } from "./engine.js";

/**
 * What lies under Node's zlib streams. `inflateRawSync` builds a whole stream for each call, which for a small
 * file costs more than inflating it, so one engine is used again and again. These members are not documented.
 * Where they are missing, the caller takes the documented way.
 */
interface Engine extends InflateRaw {
  _handle?: {
    writeSync?(flush: number, ...ranges: [Uint8Array, number, number, Uint8Array, number, number]): void;
  } | null;
  /** What the last write left of its output, and of its input. */
  _writeState?: Uint32Array;
}

let engine: Engine | undefined;
let spare: Uint8Array | undefined;

export const inflateWhole: InflateWhole = (data, size) => {
  // Bad data destroys the engine.
  if (!engine || engine.destroyed) engine = createInflateRaw().on("error", () => {});
  const { _handle: handle, _writeState: left } = engine;
  if (!handle?.writeSync || !left) return undefined;
  engine.reset();
  const output = new Uint8Array(size);
  handle.writeSync(constants.Z_FINISH, data, 0, data.length, output, 0, size);
  if (engine.destroyed || left[0] !== 0) return undefined;
  // The stream must end here, and leave a spare byte unused.
  spare ??= new Uint8Array(new ArrayBuffer(1));
  handle.writeSync(constants.Z_FINISH, data, data.length - left[1]!, left[1]!, spare, 0, 1);
  return engine.destroyed || left[0] === 0 ? undefined : output;
};
