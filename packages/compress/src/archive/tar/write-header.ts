// POSIX.1-2017, pax: "ustar Interchange Format" and "pax Extended Header".

import { encodeUtf8 } from "../../bytes/utf8.js";
import { BLOCK_SIZE, CHECKSUM, paddingAfter, sumOfBlock } from "../../signature/tar-block.js";
import { DEFAULT_TIME, type NewEntry } from "../entry/new-entry.js";
import { type Field, LINK_TARGET, MAGIC, MODE, MODIFIED, NAME, PREFIX, SIZE, TYPE_FLAG } from "./header.js";

const OWNER: Field = [108, 8];
const GROUP: Field = [116, 8];
const VERSION: Field = [263, 2];
const TYPE_FLAGS = { file: "0", symlink: "2", directory: "5", pax: "x" };
/** The first number that the size and time fields cannot hold. */
const OCTAL_LIMIT = 8 ** 11;

interface Header {
  readonly name: string;
  readonly type: keyof typeof TYPE_FLAGS;
  readonly mode: number;
  readonly size: number;
  readonly seconds: number;
  readonly prefix?: string;
  readonly linkTarget?: string;
}

const fitsText = (text: string, [, length]: Field) => text.length <= length && !/[^\0-\x7f]/.test(text);
const fitsOctal = (value: number) => value >= 0 && value < OCTAL_LIMIT;

/** A value that does not fit its field is cut or zeroed here, and stands whole in a pax record. */
function toBlock({ name, type, mode, size, seconds, prefix = "", linkTarget = "" }: Header): Uint8Array {
  const block = new Uint8Array(BLOCK_SIZE);
  const setText = ([offset, length]: Field, text: string) =>
    block.set(encodeUtf8(text).subarray(0, length), offset);
  const setNumber = ([offset, length]: Field, value: number) => {
    let rest = fitsOctal(value) ? value : 0;
    for (let index = offset + length - 2; index >= offset; index--, rest = Math.floor(rest / 8))
      block[index] = 0x30 + (rest % 8);
  };
  setText(NAME, name);
  if (prefix) setText(PREFIX, prefix);
  if (linkTarget) setText(LINK_TARGET, linkTarget);
  setText(MAGIC, "ustar");
  setText(VERSION, "00");
  block[TYPE_FLAG] = TYPE_FLAGS[type].charCodeAt(0);
  setNumber(MODE, mode);
  setNumber(OWNER, 0);
  setNumber(GROUP, 0);
  setNumber(SIZE, size);
  setNumber(MODIFIED, seconds);
  setNumber(CHECKSUM, sumOfBlock(block));
  return block;
}

/** A record's length counts its own digits. */
function paxRecord(key: string, value: string | number): string {
  const rest = ` ${key}=${value}\n`;
  const length = encodeUtf8(rest).length;
  return `${length + String(length + String(length).length).length}${rest}`;
}

/** The name as ustar's two fields hold it, when they can. */
function splitName(name: string): { name: string; prefix?: string } | undefined {
  if (fitsText(name, NAME)) return { name };
  const slash = name.lastIndexOf("/", Math.min(PREFIX[1], name.length - 2));
  const parts = { prefix: name.slice(0, slash), name: name.slice(slash + 1) };
  return slash > 0 && fitsText(parts.prefix, PREFIX) && fitsText(parts.name, NAME) ? parts : undefined;
}

/** The blocks before an entry's content: its ustar header, after a pax header for what ustar cannot hold. */
export function* headerBlocks(entry: NewEntry, size: number): Generator<Uint8Array> {
  const { name, type, mode, linkTarget = "" } = entry;
  const seconds = Math.floor((entry.modified?.getTime() ?? DEFAULT_TIME) / 1000);
  const split = splitName(name);
  let records = split ? "" : paxRecord("path", name);
  if (!fitsText(linkTarget, LINK_TARGET)) records += paxRecord("linkpath", linkTarget);
  if (!fitsOctal(size)) records += paxRecord("size", size);
  if (!fitsOctal(seconds)) records += paxRecord("mtime", seconds);
  if (records) {
    const data = encodeUtf8(records);
    const padded = new Uint8Array(data.length + paddingAfter(data.length));
    padded.set(data);
    yield toBlock({ name: "PaxHeader", type: "pax", mode: 0o644, size: data.length, seconds });
    yield padded;
  }
  yield toBlock({ name, type, mode, size, seconds, linkTarget, ...split });
}
