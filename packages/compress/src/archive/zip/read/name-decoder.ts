// APPNOTE.TXT 6.3.10, section 4.6.9 and appendix D.

import { invalidOption } from "@sundry/core/internal";
import { crc32 } from "#crc32";
import { readFields, sizeOf } from "../../../bytes/layout.js";
import { decodeUtf8 } from "../../../bytes/utf8.js";
import type { Task } from "../../../task/task.js";
import { guessWarner, legacyDecoder } from "../../entry/legacy-names.js";
import type { ListOptions } from "../../entry/types.js";
import { EXTRA_UNICODE_PATH, findExtra } from "../record/extra-fields.js";
import { FLAG_UTF8, HOST_MACOS, HOST_UNIX, type ZipRecord } from "../record/records.js";

const UNICODE_PATH = { version: 1, nameCrc: 4 } as const;

/** The name in the Unicode Path field, unless a tool that does not know the field has renamed the entry. */
function unicodePath({ extra, name }: ZipRecord): string | undefined {
  const field = findExtra(extra, EXTRA_UNICODE_PATH);
  if (!field || field.length <= sizeOf(UNICODE_PATH)) return undefined;
  const { version, nameCrc } = readFields(UNICODE_PATH, field);
  return version === 1 && nameCrc === crc32(name)
    ? decodeUtf8(field.subarray(sizeOf(UNICODE_PATH)))
    : undefined;
}

export function isFromUnix({ host }: ZipRecord): boolean {
  return host === HOST_UNIX || host === HOST_MACOS;
}

export interface NameDecoder {
  name(record: ZipRecord): string;
  text(bytes: Uint8Array): string;
}

export function zipNameDecoder(records: readonly ZipRecord[], task: Task<ListOptions>): NameDecoder {
  const { nameEncoding } = task.options;
  const decode = legacyDecoder(nameEncoding ?? "cp437", true);
  const warn = guessWarner(task);
  function legacy(bytes: Uint8Array): string {
    if (nameEncoding === undefined) {
      // In Shift-JIS, GBK and Big5 the byte of a backslash also ends characters, and then parts no folders.
      // Within Western words, as in `café\menu`, it does.
      const guess = decode(bytes).replace(
        /(?<=[^\0-\x7f])(?<![a-z][éàáíóú])(?!(?<=[a-z][ß-ÿ]).[a-z]{2})\\/gi,
        "\ufffd",
      );
      warn(guess);
      return guess;
    }
    try {
      return decode(bytes);
    } catch {
      throw invalidOption("nameEncoding", nameEncoding, "the encoding of the names in the archive");
    }
  }
  const declared = (record: ZipRecord) =>
    (record.flags & FLAG_UTF8 ? decodeUtf8(record.name) : undefined) ?? unicodePath(record);
  // A short GBK name can be valid UTF-8 by chance. Once one name proves `nameEncoding` right, all follow it.
  const isLegacy =
    !/437$/.test(nameEncoding ?? "437") &&
    records.some((record) => (declared(record) ?? decodeUtf8(record.name)) === undefined);
  const text = (bytes: Uint8Array) => decodeUtf8(bytes) ?? legacy(bytes);
  return {
    text,
    name(record) {
      const name = declared(record) ?? (isLegacy ? legacy(record.name) : text(record.name));
      return isFromUnix(record) ? name : name.replaceAll("\\", "/");
    },
  };
}
