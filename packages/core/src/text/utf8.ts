import { SundryError } from "../error/sundry-error.js";

/** A global that some hosts lack, as jsdom does these. */
function required<Name extends "TextDecoder" | "TextEncoder">(name: Name): (typeof globalThis)[Name] {
  if (globalThis[name]) return globalThis[name];
  throw new SundryError("UNSUPPORTED", `This runtime has no ${name}.`, { reason: "missing-runtime-feature" });
}

/** It throws on bytes that are not UTF-8, and keeps a byte order mark. */
export const utf8Decoder = (): { decode(bytes?: Uint8Array): string; readonly encoding: string } =>
  new (required("TextDecoder"))("utf-8", { fatal: true, ignoreBOM: true });

let encoder: TextEncoder | undefined;

export function encodeUtf8(text: string): Uint8Array<ArrayBuffer> {
  encoder ??= new (required("TextEncoder"))();
  return encoder.encode(text);
}
