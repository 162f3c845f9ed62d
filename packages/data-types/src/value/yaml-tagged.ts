import { SundryError } from "@sundry/core";

/**
 * A YAML value under a tag that has no meaning here, such as CloudFormation's `!Ref`. Only its reader knows what
 * a tagged scalar means, so `decodeYaml` gives its text.
 *
 * @throws `INVALID_INPUT` for a tag that is empty or holds white space.
 * @example
 * ```ts
 * encodeYaml({ Bucket: new YamlTagged("!Ref", "Logs") }); // => "Bucket: !Ref Logs\n"
 * ```
 */
export class YamlTagged<Value = unknown> {
  /** A local tag with its `!`, or a global one in full, such as `tag:yaml.org,2002:set`. */
  readonly tag: string;
  readonly value: Value;

  constructor(tag: string, value: Value) {
    if (typeof tag !== "string" || !/^(?!!$)[^\s<>\p{C}]+$/u.test(tag))
      throw new SundryError("INVALID_INPUT", 'Expected a YAML tag, such as "!Ref".', {
        reason: "invalid-argument",
      });
    this.tag = tag;
    this.value = value;
  }
}
