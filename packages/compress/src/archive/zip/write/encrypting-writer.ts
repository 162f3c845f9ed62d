import { concat } from "../../../bytes/concat.js";
import { writeFields } from "../../../bytes/layout.js";
import { passwordBytes } from "../cipher/password.js";
import * as aes from "../cipher/winzip-aes.js";
import { writeExtra } from "../record/extra-fields.js";
import {
  FLAG_DESCRIPTOR,
  FLAG_ENCRYPTED,
  UNIX_TYPE_BITS,
  UNIX_TYPES,
  type ZipRecord,
} from "../record/records.js";
import type { EntryWriter } from "./zip-writer.js";

const OVERHEAD = 16 + aes.VERIFIER_BYTES + aes.CODE_BYTES;

/** Encrypts each file with AES-256 on its way to another writer. Folders and links stay plain, as bsdtar needs them. */
export class EncryptingWriter implements EntryWriter {
  readonly #inner: EntryWriter;
  readonly #password: Uint8Array;
  /** The file at hand, with its record as it is stored, and how much of its data is yet to come. */
  #open: { readonly cipher: aes.WinZipAes; readonly stored: ZipRecord; missing: number } | undefined;

  constructor(inner: EntryWriter, password: unknown) {
    this.#inner = inner;
    this.#password = passwordBytes(password);
  }

  get isEmpty(): boolean {
    return this.#inner.isEmpty;
  }

  localHeader(record: ZipRecord, _extra?: Uint8Array, zip64?: boolean): Uint8Array {
    this.#open = undefined;
    if ((record.unixMode & UNIX_TYPE_BITS) !== UNIX_TYPES.file) return this.#inner.localHeader(record);
    const salt = crypto.getRandomValues(new Uint8Array(aes.saltBytes(aes.AES_256)));
    const cipher = new aes.WinZipAes(this.#password, salt);
    const field = { version: aes.AE_2, vendor: aes.VENDOR, strength: aes.AES_256, method: record.method };
    const isStreamed = (record.flags & FLAG_DESCRIPTOR) > 0;
    const stored = {
      ...record,
      versionNeeded: aes.VERSION_AES,
      flags: record.flags | FLAG_ENCRYPTED,
      method: aes.METHOD_AES,
      crc: 0,
      compressedSize: isStreamed ? 0 : record.compressedSize + OVERHEAD,
      extra: concat([record.extra, writeExtra(aes.EXTRA_AES, writeFields(aes.AES_FIELD, field))]),
    };
    const header = this.#inner.localHeader(stored, stored.extra, zip64);
    this.#open = { cipher, stored, missing: isStreamed ? Infinity : record.compressedSize };
    return concat([header, this.#inner.raw(concat([salt, cipher.verifier])), this.raw(new Uint8Array(0))]);
  }

  raw(bytes: Uint8Array): Uint8Array {
    const open = this.#open;
    if (!open) return this.#inner.raw(bytes);
    // More than was announced comes only from a file that has changed. That is refused, and must not go out plain.
    if (open.missing < 0) return bytes.subarray(0, 0);
    const sealed = open.cipher.encrypt(bytes);
    open.missing -= bytes.length;
    if (open.missing > 0) return this.#inner.raw(sealed);
    open.missing = -1;
    return this.#inner.raw(concat([sealed, open.cipher.finish()]));
  }

  descriptor({ size, compressedSize }: ZipRecord, zip64: boolean): Uint8Array {
    const { cipher, stored } = this.#open!;
    Object.assign(stored, { size, compressedSize: compressedSize + OVERHEAD });
    return concat([this.#inner.raw(cipher.finish()), this.#inner.descriptor(stored, zip64)]);
  }
}
