import { deliverText } from "./files.js";
import { findValue } from "./find-place.js";
import { readValues, scalarText, warnOfReading } from "./read-values.js";
import type { Run } from "./types.js";
import { writeData } from "./write-data.js";

export const get: Run = async (request, host) => {
  const { path = ".", ...rest } = request;
  const file = await readValues(rest, host);
  const place = findValue(file.documents, path, file.format === "hcl");
  const scalar = request.to ? undefined : scalarText(file, place);
  warnOfReading(file, host, scalar === undefined);
  const to = request.to ?? (file.format === "yaml" && !request.tags ? "yaml" : "json");
  const text = scalar === undefined ? await writeData([place.value], to, rest, host) : `${scalar}\n`;
  return deliverText([text], rest, host, `.${to}`);
};
