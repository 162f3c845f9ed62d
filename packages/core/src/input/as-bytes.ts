/**
 * Views a `Uint8Array` or `ArrayBuffer` as a plain `Uint8Array`, and gives `undefined` for anything else.
 * It goes by the tag, since `instanceof` fails for values from another realm (an iframe, Jest's sandbox).
 */
export function asBytes(value: unknown): Uint8Array | undefined {
  const tag = (value as Uint8Array | undefined)?.[Symbol.toStringTag] as string | undefined;
  if (tag === "ArrayBuffer") return new Uint8Array(value as ArrayBuffer);
  if (tag !== "Uint8Array") return undefined;
  const { buffer, byteOffset, length } = value as Uint8Array;
  return new Uint8Array(buffer, byteOffset, length);
}
