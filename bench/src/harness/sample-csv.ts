import { appendFileSync, writeFileSync } from "node:fs";
import { sampleRecords } from "./sample-data.js";

const CSV_HEADER = "id,name,email,active,score,city,street\n";

/** The records that a file repeats, as a reader gives them. */
export const csvRecords = () =>
  sampleRecords(12_000).map(({ id, name, email, active, score, address }) => ({
    id: String(id),
    name,
    email,
    active: String(active),
    score: String(score),
    ...address,
  }));

/** About 1 MB of rows, each with one quoted cell. */
function csvRows(): { text: string; count: number } {
  const rows = csvRecords().map(
    ({ id, name, email, active, score, city, street }) =>
      `${id},${name},${email},${active},${score},${city},"${street}"\n`,
  );
  return { text: rows.join(""), count: rows.length };
}

/** Writes a CSV file of about `size` bytes, and gives its number of records. */
export function writeCsv(path: string, size: number): number {
  const { text, count } = csvRows();
  const times = Math.ceil(size / Buffer.byteLength(text));
  writeFileSync(path, CSV_HEADER);
  for (let index = 0; index < times; index++) appendFileSync(path, text);
  return times * count;
}
