import { compress } from "#brotli-encoder";
import { resolveLevel } from "../../task/resolve-level.js";
import type { Encoder } from "../contract/codec.js";

export const encodeBrotli: Encoder = async function* (chunks, { level }) {
  yield* compress(chunks, resolveLevel(level, 11, 0, 11));
};
