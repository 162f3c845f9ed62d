// POSIX.1-2017, pax: "ustar Interchange Format" and "pax Extended Header".

import { encodeUtf8 } from "../../bytes/utf8.js";
import { BLOCK_SIZE, CHECKSUM, paddingAfter, sumOfBlock } from "../../signature/tar-block.js";
import { DEFAULT_TIME, entryError, isStorable, type NewEntry } from "../entry/new-entry.js";
import type { EntryOwner } from "../entry/types.js";
import {
  type Field,
  GID,
  GROUP_NAME,
  LINK_TARGET,
  MAGIC,
  MODE,
  MODIFIED,
  NAME,
  PREFIX,
  SIZE,
  TYPE_FLAG,
  UID,
  USER_NAME,
} from "./header.js";

const VERSION: Field = [263, 2];
const TYPE_FLAGS = { file: "0", hardlink: "1", symlink: "2", directory: "5", pax: "x" };
const NO_OWNER: EntryOwner = { uid: 0, gid: 0 };
const NOBODY = 65_534;
const MAX_ID = 0xffff_ffff;

interface Header {
  readonly name: string;
  readonly type: keyof typeof TYPE_FLAGS;
  readonly mode: number;
  readonly size: number;
  readonly seconds: number;
  readonly prefix?: string;
  readonly linkTarget?: string;
  readonly owner?: EntryOwner;
}

const fitsText = (text: string, [, length]: Field) => text.length <= length && !/[^\0-\x7f]/.test(text);
/** A number, and the name of a user or group, leave room for a NUL. */
const fitsOctal = (value: number, [, length]: Field) => value >= 0 && value < 8 ** (length - 1);
const fitsOwnerName = (name: string) => fitsText(`${name}\0`, USER_NAME);

function checkedOwner({ name, owner = NO_OWNER }: NewEntry): EntryOwner {
  if (owner === NO_OWNER) return owner;
  const { uid, gid, user, group, ...others }: EntryOwner = Object(owner);
  const hasIds = [uid, gid].every((id) => Number.isInteger(id) && id >= 0 && id <= MAX_ID);
  const hasNames = [user, group].every((text) => text === undefined || text === "" || isStorable(text));
  if (hasIds && hasNames && Object.keys(others).length === 0) return owner;
  throw entryError(
    name,
    `owner must be { uid, gid, user?, group? }, with ids from 0 to ${MAX_ID} and names as text`,
  );
}

/** A value that does not fit its field is cut or zeroed here, and stands whole in a pax record. */
function toBlock({
  name,
  type,
  mode,
  size,
  seconds,
  prefix = "",
  linkTarget = "",
  owner = NO_OWNER,
}: Header): Uint8Array {
  const block = new Uint8Array(BLOCK_SIZE);
  const setText = ([offset, length]: Field, text: string) =>
    block.set(encodeUtf8(text).subarray(0, length), offset);
  const setNumber = (field: Field, value: number) => {
    const [offset, length] = field;
    let rest = fitsOctal(value, field) ? value : 0;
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
  // To a reader that knows no pax, 0 would mean root, and a name that is cut would mean another user.
  setNumber(UID, fitsOctal(owner.uid, UID) ? owner.uid : NOBODY);
  setNumber(GID, fitsOctal(owner.gid, GID) ? owner.gid : NOBODY);
  if (owner.user && fitsOwnerName(owner.user)) setText(USER_NAME, owner.user);
  if (owner.group && fitsOwnerName(owner.group)) setText(GROUP_NAME, owner.group);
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

/** The blocks before an entry's content: its ustar header, after a pax header for what ustar cannot hold. With `firstName`, the entry is a hard link to that one. */
export function* headerBlocks(entry: NewEntry, size: number, firstName?: string): Generator<Uint8Array> {
  const { name, mode } = entry;
  const type = firstName ? "hardlink" : entry.type;
  const linkTarget = firstName ?? entry.linkTarget ?? "";
  const owner = checkedOwner(entry);
  const seconds = Math.floor((entry.modified?.getTime() ?? DEFAULT_TIME) / 1000);
  const split = splitName(name);
  let records = split ? "" : paxRecord("path", name);
  if (!fitsText(linkTarget, LINK_TARGET)) records += paxRecord("linkpath", linkTarget);
  if (!fitsOctal(size, SIZE)) records += paxRecord("size", size);
  if (!fitsOctal(seconds, MODIFIED)) records += paxRecord("mtime", seconds);
  if (!fitsOctal(owner.uid, UID)) records += paxRecord("uid", owner.uid);
  if (!fitsOctal(owner.gid, GID)) records += paxRecord("gid", owner.gid);
  if (owner.user && !fitsOwnerName(owner.user)) records += paxRecord("uname", owner.user);
  if (owner.group && !fitsOwnerName(owner.group)) records += paxRecord("gname", owner.group);
  if (records) {
    const data = encodeUtf8(records);
    const padded = new Uint8Array(data.length + paddingAfter(data.length));
    padded.set(data);
    yield toBlock({ name: "PaxHeader", type: "pax", mode: 0o644, size: data.length, seconds });
    yield padded;
  }
  yield toBlock({ name, type, mode, size, seconds, linkTarget, owner, ...split });
}
