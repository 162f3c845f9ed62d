import { YamlTagged } from "@sundry/data-types";
import { CORE_SCHEMA, defineScalarTag, defineSequenceTag, mergeTag } from "js-yaml";

const anyLocalTag = { matchByTagPrefix: true, identify: () => false };

/** Has js-yaml read `<<`, and local tags on scalars and lists, into the same values as ours. */
export const schemaWithTags = CORE_SCHEMA.withTags(
  mergeTag,
  defineScalarTag("!", {
    ...anyLocalTag,
    resolve: (source, _isExplicit, tag) => new YamlTagged(tag, source),
  }),
  defineSequenceTag("!", {
    ...anyLocalTag,
    create: (tag) => new YamlTagged<unknown[]>(tag, []),
    addItem: (list, item) => void list.value.push(item),
  }),
);
