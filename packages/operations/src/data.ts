import { decodeJsonWithFloats, findUnheld, holdsOnlyAttributes } from "@sundry/data-types/internal";
import { formatOf } from "./data-formats.js";
import { deliverText } from "./files.js";
import { readData } from "./read-data.js";
import type { Run } from "./types.js";
import { writeData } from "./write-data.js";

export const convert: Run = async (request, host) => {
  const [from, to] = [formatOf("from", request, host), formatOf("to", request, host)];
  const { text, documents } = await readData(request, host, from);
  if (to === "toml" && (from === "json" || from === "jsonc")) documents[0] = decodeJsonWithFloats(text);
  const written = await writeData(documents, to, request, host);

  const { comments, aliases, blocks } = from === "csv" || from === "jsonl" ? {} : findUnheld(text, from);
  if (comments) host.onWarning("Comments were left out.");
  if (aliases) host.onWarning("Aliases were written out in full.");
  if (blocks && to !== "hcl")
    host.onWarning(
      "HCL's blocks became lists of objects, with their labels as keys, and may not convert back to blocks.",
    );
  if (to === "hcl" && from !== "hcl" && !holdsOnlyAttributes(request.output ?? "") && /[[{]$/m.test(written))
    host.onWarning(
      "Only Terraform's own block types were written as blocks. Any other object is an attribute.",
    );
  if (to === "hcl" && from !== "hcl" && /(?<![$%])[$%]\{/.test(text))
    host.onWarning(
      "In HCL, ${…} and %{…} in a string are evaluated. Where they are meant as text, write $${ and %%{.",
    );
  return deliverText([written], request, host, `.${to}`);
};
