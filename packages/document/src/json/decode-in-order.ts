import { type DepthOptions, decodeJson } from "@sundry/data-types";

/** Decodes JSON with its keys in their order: as Maps, where an object would move a key such as `2024` up. */
export function decodeInOrder(text: string, { maxDepth }: DepthOptions): unknown {
  return decodeJson(text, { maxDepth, asMaps: /"\d+"\s*:/.test(text) });
}
