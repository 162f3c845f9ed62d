// POSIX.1-2017, pax: "pax Extended Header".
import { decodeUtf8, encodeUtf8 } from "../../bytes/utf8.js";

export type PaxRecords = Map<string, Uint8Array>;

const SPACE = 0x20;
const EQUALS = 0x3d;
const NEWLINE = 0x0a;

/** The keys that this reader uses. Others, such as extended attributes, are dropped at once. */
const USED_KEY = /^(path|linkpath|size|mtime|[ug]id|[ug]name|GNU\.sparse\.(major|name|map|size|realsize))$/;

/** Version 0.0 of GNU's sparse format repeats these two keys, once for each region. */
const REGION_KEY = /^GNU\.sparse\.(offset|numbytes)$/;

/** Adds the `length key=value\n` records of `data` to `records`. Gives false when they are malformed. */
export function parsePax(data: Uint8Array, records: PaxRecords): boolean {
  const regions: (string | undefined)[] = [];
  for (let start = 0; start < data.length && data[start] !== 0; ) {
    const space = data.indexOf(SPACE, start);
    const equals = data.indexOf(EQUALS, space);
    const end = start + Number(decodeUtf8(data.subarray(start, space)));
    if (space < 0 || equals < 0 || !(equals < end) || data[end - 1] !== NEWLINE) return false;
    const key = decodeUtf8(data.subarray(space + 1, equals)) ?? "";
    const value = data.subarray(equals + 1, end - 1);
    if (REGION_KEY.test(key)) regions.push(decodeUtf8(value));
    else if (USED_KEY.test(key)) records.set(key, value);
    start = end;
  }
  if (regions.length > 0) records.set("GNU.sparse.map", encodeUtf8(regions.join()));
  return true;
}

/** A record's value. An empty one cancels a global record, and so counts as absent. */
export function paxValue(records: PaxRecords | undefined, key: string): Uint8Array | undefined {
  const value = records?.get(key);
  return value?.length ? value : undefined;
}

/** A record's decimal value: `undefined` when it is absent, `NaN` when it is not a number. */
export function paxNumber(records: PaxRecords | undefined, key: string): number | undefined {
  const value = paxValue(records, key);
  return value && parseDecimal(decodeUtf8(value) ?? "");
}

export function parseDecimal(text: string): number {
  return /^-?\d+(\.\d*)?$/.test(text) ? Number(text) : Number.NaN;
}
