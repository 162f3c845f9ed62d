import { OPTIONS, type Operation, type OptionSpec, type Vocabulary } from "@sundry/operations/internal";
import * as z from "zod";

function schemaOf({ type, description, isList }: OptionSpec): z.ZodType {
  if (isList) return z.union([z.string(), z.array(z.string())]);
  if (typeof type !== "string") return z.enum(type);
  if (type === "level")
    return z.union([z.int().min(0).max(22), z.enum(["fastest", "default", "best"])], `use ${description}`);
  return type === "flag" ? z.boolean() : type === "count" ? z.int().min(0) : z.string();
}

/** A conversion never replaces a file, so a client need not ask its user first. */
export const vocabularyOf = ({ kind, options }: Operation): Vocabulary => ({
  options: options.filter((name) => !(kind === "convert" && name === "force")),
  nameOf: (option) => option,
});

export function inputSchema(operation: Operation): z.ZodObject {
  const { kind } = operation;
  const input = z.string().describe("the file to read, relative to the root folder");
  const paths = z.array(z.string()).min(1).describe("the files and folders to pack");
  const path = z.string().describe('the keys that lead to the value, such as a.b[0] or a["b.c"]');
  const operands = {
    pack: { paths },
    add: { input, paths: paths.optional() },
    cat: { input, path: z.string().describe("the name of the entry") },
    test: { input },
    get: { input, path },
    set: { input, path, value: z.string().describe("the new value, as text or JSON") },
    delete: { input, path },
    extract: { input },
    list: {
      input,
      offset: z.int().min(0).optional().describe("the first entry to list, from the last reply's nextOffset"),
    },
    codec: { input },
    convert: {
      input: input.optional(),
      text: z.string().optional().describe("the content itself, in place of input"),
    },
  };
  const own = vocabularyOf(operation).options.map((name) => {
    const schema = schemaOf(OPTIONS[name]).describe(OPTIONS[name].description);
    return [name, kind === "pack" && name === "output" ? schema : schema.optional()];
  });
  return z.strictObject({ ...operands[kind], ...Object.fromEntries(own) });
}

export function outputSchema({ kind }: Operation): z.ZodObject {
  const warnings = z.array(z.string()).describe("each guess or repair");
  const written = {
    output: z.string().describe("what was written, relative to the root folder"),
    size: z.number().describe("in bytes"),
  };
  const totals = {
    format: z.string(),
    fileCount: z.number(),
    dirCount: z.number(),
    totalSize: z.number(),
    totalCompressed: z.number(),
  };
  if (kind === "list") {
    const entry = z.looseObject({
      name: z.string(),
      type: z.string(),
      size: z.number(),
      compressedSize: z.number(),
    });
    return z.object({
      ...totals,
      entries: z.array(entry),
      nextOffset: z.number().optional().describe("set when there are more entries"),
      warnings,
    });
  }
  if (kind === "test") return z.object({ fileCount: totals.fileCount, size: written.size, warnings });
  if (kind === "get" || kind === "cat") return z.object({ content: z.string(), warnings });
  if (kind === "set" || kind === "delete")
    return z.object({ output: written.output, changed: z.boolean(), warnings });
  if (kind === "extract") return z.object({ ...written, ...totals, warnings });
  const content = z.string().describe("the result, unless it is large or output was given");
  return kind === "convert"
    ? z
        .object({ content, ...written })
        .partial()
        .extend({ warnings })
    : z.object({ ...written, warnings });
}
