import { SundryError } from "@sundry/core";
import { quote } from "@sundry/core/internal";
import { encode, encodeJson, encodeYamlAll, YamlTagged } from "@sundry/data-types";
import { holdsOnlyAttributes } from "@sundry/data-types/internal";
import { optionsOf } from "./document-options.js";
import { withLineEnd } from "./files.js";
import type { FileFormat, Host, Request } from "./types.js";

const CLOUDFORMATION =
  /^!(?:(Ref|Condition)|And|Base64|Cidr|Contains|EachMember(?:Equals|In)|Equals|FindInMap|ForEach|GetAZs|GetAtt|If|ImportValue|Join|Length|Not|Or|RefAll|Select|Split|Sub|ToJsonString|Transform|ValueOf(?:All)?)$/;

function untagged(tag: string, value: unknown, tags: Request["tags"], host: Host): unknown {
  if (tags === "wrap") return { tag, value };
  const known = tags && CLOUDFORMATION.exec(tag);
  if (!known) {
    const advice = tags
      ? `It is not CloudFormation's. Pass ${host.nameOf("tags")} as wrap.`
      : `Pass ${host.nameOf("tags")} as cloudformation or wrap.`;
    throw new SundryError("INVALID_INPUT", `Only YAML can hold the tag ${quote(tag)}. ${advice}`, {
      reason: "option-required",
    });
  }
  // The long form is a list of the resource and its attribute, which may have dots of its own.
  const parts = tag === "!GetAtt" && typeof value === "string" && /^([^.]+)\.(.+)$/s.exec(value)?.slice(1);
  return { [known[1] ?? `Fn::${tag.slice(1)}`]: parts || value };
}

/** Replaces tagged values where they stand, so that what the decoder remembers stays. */
function replaceTags(value: unknown, tags: Request["tags"], host: Host, onDate: () => void): unknown {
  if (value instanceof YamlTagged)
    return untagged(value.tag, replaceTags(value.value, tags, host, onDate), tags, host);
  if (value instanceof Date) onDate();
  else if (typeof value === "object" && value && !ArrayBuffer.isView(value))
    for (const [key, item] of Object.entries(value))
      Reflect.set(value, key, replaceTags(item, tags, host, onDate));
  return value;
}

/** The text of documents in a format. Where that holds only one, several become a list. */
export async function writeData(
  documents: unknown[],
  format: FileFormat,
  request: Request,
  host: Host,
): Promise<string> {
  let hasDate = false;
  if (format !== "yaml" || request.tags)
    replaceTags(documents, request.tags, host, () => {
      hasDate = true;
    });
  if (hasDate && format !== "yaml" && format !== "toml") host.onWarning("Dates were written as text.");
  const isSeveral = documents.length > 1;
  const value = isSeveral ? documents : (documents[0] ?? null);
  if (format === "yaml" && isSeveral) return encodeYamlAll(documents);
  if (format === "jsonl")
    return (Array.isArray(value) ? value : documents).map((item) => `${encodeJson(item)}\n`).join("");
  if (isSeveral) host.onWarning(`The YAML has ${documents.length} documents, which were made into one list.`);
  if (format !== "csv")
    return withLineEnd(
      encode(value, format, { indent: 2, attributesOnly: holdsOnlyAttributes(request.output ?? "") }),
    );
  const { jsonToCsv } = await import("@sundry/document");
  const options = optionsOf(
    {
      ...(/\.tsv$/i.test(request.output ?? "") && { delimiter: "tab" }),
      ...request,
    },
    host,
  );
  // The option `header` describes the input.
  return jsonToCsv(encodeJson(value), { ...options, header: undefined }).content;
}
