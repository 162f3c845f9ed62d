import { utf8Decoder } from "@sundry/core/internal";

export { encodeUtf8 } from "@sundry/core/internal";

let decoder: ReturnType<typeof utf8Decoder> | undefined;

/** Decodes strict UTF-8, or gives `undefined` when the bytes are something else. */
export function decodeUtf8(bytes: Uint8Array): string | undefined {
  decoder ??= utf8Decoder();
  try {
    // Browsers refuse to decode a view of shared memory.
    return decoder.decode(bytes.buffer instanceof ArrayBuffer ? bytes : bytes.slice());
  } catch {
    return undefined;
  }
}
