import { readdirSync, renameSync, rmSync } from "node:fs";
import { join, parse } from "node:path";

const STAMP = /^\d{4}-\d\d-\d\dT\d\d-\d\d-\d\d-\d{3}Z$/;
const stampOf = (time: number) => new Date(time).toISOString().replace(/[:.]/g, "-");
const timeOf = (stamp: string) => Date.parse(stamp.replace(/T(..)-(..)-(..)-/, "T$1:$2:$3."));

/**
 * Renames `app.log` to `app.<UTC time>.log`, and deletes the oldest of those beyond `retention`. The time is later
 * than that of every other, whatever the clock says, so names sort by age and none is used twice.
 */
export function rotateFile(path: string, retention: number): void {
  const { dir, name, ext } = parse(path);
  const pathOf = (stamp: string) => join(dir, `${name}.${stamp}${ext}`);
  const stamps = readdirSync(dir)
    .filter((file) => file.startsWith(`${name}.`) && file.endsWith(ext))
    .map((file) => file.slice(name.length + 1, file.length - ext.length))
    .filter((stamp) => STAMP.test(stamp))
    .sort();
  stamps.push(stampOf(Math.max(Date.now(), timeOf(stamps.at(-1) ?? "") + 1 || 0)));
  renameSync(path, pathOf(stamps.at(-1)!));
  for (const stamp of stamps.slice(0, Math.max(0, stamps.length - retention)))
    rmSync(pathOf(stamp), { force: true });
}
