import { SundryError } from "@sundry/core";
import type { ByteReader } from "../../bytes/byte-reader.js";
import { concat } from "../../bytes/concat.js";
import { INVALID_DATA } from "../../bytes/read-error.js";
import { loadAddon, type NativeCoder, type NativeOptions, openNativeCoder } from "./addon.node.js";
import type { Blocks, DecodeLzma2, EncodeLzma2, Lzma2Settings } from "./engine.js";
import * as portable from "./lzma2.portable.js";
import { END, MAX_CHUNK_SIZE, readChunks } from "./lzma2-chunks.js";
import { MAX_DICTIONARY } from "./model.js";

// The presets of the xz command, by level. Up to level 3 they use hash chains and no optimal parsing.
const [MODE_FAST, MODE_NORMAL] = [1, 2];
const [HASH_CHAIN_3, HASH_CHAIN_4, BINARY_TREE_4] = [0x03, 0x04, 0x14];
const NICE_LENGTHS = [128, 128, 273, 273, 16, 32, 64, 64, 64, 64];
const FAST_DEPTHS = [4, 8, 24, 48];

function presetOf({ level, dictionarySize }: Lzma2Settings): NativeOptions {
  const depth = FAST_DEPTHS[level];
  const search = depth
    ? { mode: MODE_FAST, mf: level === 0 ? HASH_CHAIN_3 : HASH_CHAIN_4, depth }
    : { mode: MODE_NORMAL, mf: BINARY_TREE_4 };
  return { dictSize: dictionarySize, niceLen: NICE_LENGTHS[level]!, ...search };
}

/** Feeds the coder, and keeps it working on the next input while the caller takes the output of the last. */
async function* run(
  coder: NativeCoder,
  inputs: AsyncIterable<Uint8Array | null>,
  fail: (cause: Error) => Error,
): AsyncGenerator<Uint8Array> {
  let running: ReturnType<NativeCoder["code"]> | undefined;
  const settle = async () => {
    const result = await running;
    if (result?.error) throw fail(result.error);
    return result?.output ?? [];
  };
  try {
    for await (const input of inputs) {
      const output = await settle();
      running = coder.code(input);
      yield* output;
    }
    yield* await settle();
  } finally {
    await running;
    coder.close();
  }
}

async function* encoderInputs(blocks: Blocks): AsyncGenerator<Uint8Array | null> {
  for await (const { bytes } of blocks) if (bytes.length > 0) yield bytes;
  yield null;
}

/** Whole chunks, which say what they decode to, so that no input gives more than a few megabytes. */
async function* decoderInputs(reader: ByteReader): AsyncGenerator<Uint8Array> {
  let pieces: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of readChunks(reader)) {
    pieces.push(chunk.header, chunk.data);
    size += chunk.size + chunk.data.length;
    if (size < MAX_CHUNK_SIZE / 8) continue;
    yield concat(pieces);
    [pieces, size] = [[], 0];
  }
  yield concat([...pieces, Uint8Array.of(END)]);
}

export const encodeLzma2: EncodeLzma2 = async function* (blocks, settings) {
  const coder = await openNativeCoder("rawEncoder", presetOf(settings));
  if (!coder) return yield* portable.encodeLzma2(blocks, settings);
  const fail = (cause: Error) =>
    new SundryError("IO", "Cannot compress: liblzma failed.", { reason: "io-failed", cause });
  yield* run(coder, encoderInputs(blocks), fail);
};

export const decodeLzma2: DecodeLzma2 = async function* (reader, dictionarySize) {
  const coder = await openNativeCoder("rawDecoder", { dictSize: Math.min(dictionarySize, MAX_DICTIONARY) });
  if (!coder) return yield* portable.decodeLzma2(reader, dictionarySize);
  yield* run(coder, decoderInputs(reader), (cause) => reader.error("INVALID_INPUT", INVALID_DATA, cause));
};

export const runsBesideCaller: typeof portable.runsBesideCaller = async () =>
  (await loadAddon()) !== undefined;
