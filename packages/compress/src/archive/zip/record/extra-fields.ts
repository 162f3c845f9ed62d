// APPNOTE.TXT 6.3.10, sections 4.5 and 4.6.
import { concat } from "../../../bytes/concat.js";
import { readUint, writeFields } from "../../../bytes/layout.js";

export const EXTRA_ZIP64 = 0x0001;
export const EXTRA_NTFS = 0x000a;
export const EXTRA_TIMESTAMP = 0x5455;
export const EXTRA_OLD_UNIX = 0x5855;
export const EXTRA_UNICODE_PATH = 0x7075;

const FIELD_HEADER = { id: 2, length: 2 } as const;
const FIELD_HEADER_SIZE = 4;

/** Where the field with this id starts and ends. Tools pad these lists, so a cut last field is ignored. */
function locate(extra: Uint8Array, id: number): [start: number, end: number] | undefined {
  for (let start = 0; start + FIELD_HEADER_SIZE <= extra.length; ) {
    const end = start + FIELD_HEADER_SIZE + readUint(extra, start + FIELD_HEADER.id, FIELD_HEADER.length);
    if (end <= extra.length && readUint(extra, start, FIELD_HEADER.id) === id) return [start, end];
    start = end;
  }
  return undefined;
}

export function findExtra(extra: Uint8Array, id: number): Uint8Array | undefined {
  const found = locate(extra, id);
  return found && extra.subarray(found[0] + FIELD_HEADER_SIZE, found[1]);
}

export function withoutExtra(extra: Uint8Array, id: number): Uint8Array {
  const found = locate(extra, id);
  return found ? concat([extra.subarray(0, found[0]), extra.subarray(found[1])]) : extra;
}

export function writeExtra(id: number, data: Uint8Array): Uint8Array {
  return writeFields(FIELD_HEADER, { id, length: data.length }, data);
}
