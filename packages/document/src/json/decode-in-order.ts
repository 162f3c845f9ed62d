import { toText } from "@sundry/core/internal";
import type { DepthOptions } from "@sundry/data-types";
import { decodeJsonText } from "@sundry/data-types/internal";

/** Settings that keep keys in their order: as Maps, where an object would move a key such as `2024` up. */
export const inOrder = (text: string, { maxDepth }: DepthOptions) => ({
  maxDepth,
  asMaps: /"\d+"\s*:/.test(text),
});

export const decodeInOrder = (text: string, options: DepthOptions): unknown =>
  decodeJsonText(toText(text).text, inOrder(text, options));
