import { readdirSync, renameSync, rmSync } from "node:fs";
import { join, parse } from "node:path";

const STAMP = /^\d{4}-\d\d-\d\dT\d\d-\d\d-\d\d-\d{3}Z$/;
const stampOf = (time: number) => new Date(time).toISOString().replace(/[:.]/g, "-");
const timeOf = (stamp: string) => Date.parse(stamp.replace(/T(..)-(..)-(..)-/, "T$1:$2:$3."));

/** When the files beside `app.log` that are named `app.<UTC time>.log` were rotated, the oldest first. */
export function rotationTimes(path: string): number[] {
  const { dir, name, ext } = parse(path);
  return readdirSync(dir)
    .filter((file) => file.startsWith(`${name}.`) && file.endsWith(ext))
    .map((file) => file.slice(name.length + 1, file.length - ext.length))
    .filter((stamp) => STAMP.test(stamp))
    .sort()
    .map(timeOf)
    .filter((time) => time >= 0);
}

/**
 * Renames the file, and deletes the oldest rotated ones beyond `retention`. Its time is later than that of every other,
 * whatever the clock says, so names sort by age and none is used twice.
 */
export function rotateFile(path: string, retention: number): void {
  const { dir, name, ext } = parse(path);
  const pathOf = (time: number) => join(dir, `${name}.${stampOf(time)}${ext}`);
  const times = rotationTimes(path);
  times.push(Math.max(Date.now(), (times.at(-1) ?? 0) + 1));
  renameSync(path, pathOf(times.at(-1)!));
  for (const time of times.slice(0, Math.max(0, times.length - retention)))
    rmSync(pathOf(time), { force: true });
}
