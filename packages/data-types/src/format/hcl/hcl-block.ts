import { expectArgument } from "../../value/expect-argument.js";
import { isPlainObject } from "../../value/is-plain-object.js";
import { withLayout } from "../../value/layout.js";

/**
 * Marks an object as a block for `encodeHcl2`, where it would otherwise be an attribute. It gives what
 * `decodeHcl2` gives for that block: the body under its labels. Use it alone or in a list.
 *
 * @throws `INVALID_INPUT` unless the body is an object and the labels are strings.
 * @example
 * ```ts
 * encodeHcl2({ job: hclBlock({ count: 2 }, "web") }); // => 'job "web" {\n  count = 2\n}\n'
 * ```
 */
export function hclBlock(body: object, ...labels: readonly string[]): Record<string, unknown> {
  expectArgument(isPlainObject(body), "an object as the block's body");
  expectArgument(
    labels.every((label) => typeof label === "string"),
    "strings as labels",
  );
  const block = labels.reduceRight<Record<string, unknown>>((inner, label) => ({ [label]: inner }), {
    ...body,
  });
  return withLayout(block, { labels: labels.length });
}
