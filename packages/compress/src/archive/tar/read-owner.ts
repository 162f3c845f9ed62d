import { decodeUtf8 } from "../../bytes/utf8.js";
import type { EntryOwner } from "../entry/types.js";
import { type Field, GID, GROUP_NAME, MAGIC, numberField, textField, UID, USER_NAME } from "./header.js";
import { type PaxRecords, paxNumber, paxValue } from "./pax.js";

/** The "u" of "ustar". A v7 header has no magic, and no fields for names. */
const MAGIC_START = 0x75;

const isId = (id: number) => Number.isSafeInteger(id) && id >= 0;

function nameIn(header: Uint8Array, field: Field, record: Uint8Array | undefined): string | undefined {
  if (record) return decodeUtf8(record);
  return header[MAGIC[0]] === MAGIC_START && header[field[0]]
    ? decodeUtf8(textField(header, field))
    : undefined;
}

/** Returns `undefined` for 0/0 with no names, and for ids that are not numbers. A name that is not UTF-8 is left out. */
export function readOwner(header: Uint8Array, pax: PaxRecords | undefined): EntryOwner | undefined {
  const uid = paxNumber(pax, "uid") ?? numberField(header, UID);
  const gid = paxNumber(pax, "gid") ?? numberField(header, GID);
  const user = nameIn(header, USER_NAME, paxValue(pax, "uname"));
  const group = nameIn(header, GROUP_NAME, paxValue(pax, "gname"));
  if (!isId(uid) || !isId(gid) || !(uid || gid || user || group)) return undefined;
  return Object.freeze({ uid, gid, ...(user && { user }), ...(group && { group }) });
}
