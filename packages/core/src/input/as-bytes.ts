import { SundryError } from "../error/sundry-error.js";

/**
 * Views a `Uint8Array` or `ArrayBuffer` as a plain `Uint8Array`, and gives `undefined` for anything else.
 * It goes by the tag, since `instanceof` fails for values from another realm (an iframe, Jest's sandbox).
 */
export function asBytes(value: unknown): Uint8Array | undefined {
  const bytes = value as Uint8Array;
  const tag: unknown = bytes?.[Symbol.toStringTag];
  if (tag !== "ArrayBuffer" && tag !== "Uint8Array") return undefined;
  try {
    return new Uint8Array(bytes.buffer ?? bytes, bytes.byteOffset, bytes.length);
  } catch (cause) {
    throw new SundryError("INVALID_INPUT", "The bytes have been transferred away.", {
      reason: "invalid-argument",
      cause,
    });
  }
}
