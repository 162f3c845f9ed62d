import { isSundryError, SundryError } from "@sundry/core";
import { quote } from "@sundry/core/internal";
import type { ByteReader } from "../../../bytes/byte-reader.js";
import { drain } from "../../../bytes/concat.js";
import { readFields, sizeOf } from "../../../bytes/layout.js";
import { cannotRead } from "../../../bytes/read-error.js";
import { passwordRequired } from "../../entry/password-required.js";
import { passwordBytes } from "../cipher/password.js";
import { TRADITIONAL_HEADER_BYTES, TraditionalCipher } from "../cipher/traditional.js";
import * as aes from "../cipher/winzip-aes.js";
import { findExtra } from "../record/extra-fields.js";
import { FLAG_DESCRIPTOR, METHOD_STORE, type ZipRecord } from "../record/records.js";

const FLAG_STRONG = 0x0040;

/** Decodes and verifies the decrypted data of an entry. */
type Decode = (data: AsyncIterable<Uint8Array>, method: number, hasCrc: boolean) => AsyncIterable<Uint8Array>;

interface Unlocked {
  readonly cipher: { decrypt(sealed: Uint8Array): Uint8Array };
  readonly method: number;
  readonly hasCrc: boolean;
  /** How many bytes of data follow. */
  readonly length: number;
  isAuthentic(): Promise<boolean>;
}

const isEqual = (a: Uint8Array, b: Uint8Array) => a.reduce((all, byte, at) => all | (byte ^ b[at]!), 0) === 0;

/** Each gives `undefined` when the short check value shows that the password is wrong. */
async function unlockAes(
  reader: ByteReader,
  record: ZipRecord,
  password: Uint8Array,
): Promise<Unlocked | undefined> {
  const field = findExtra(record.extra, aes.EXTRA_AES);
  const {
    version,
    strength = 0,
    method = 0,
  } = field && field.length >= sizeOf(aes.AES_FIELD) ? readFields(aes.AES_FIELD, field) : {};
  const length = record.compressedSize - aes.saltBytes(strength) - aes.VERIFIER_BYTES - aes.CODE_BYTES;
  if (strength < 1 || strength > aes.AES_256 || length < 0)
    throw reader.error("INVALID_INPUT", "its AES header is not valid");
  const cipher = new aes.WinZipAes(password, await reader.read(aes.saltBytes(strength)));
  if (!isEqual(cipher.verifier, await reader.read(aes.VERIFIER_BYTES))) return undefined;
  const isAuthentic = async () => isEqual(cipher.finish(), await reader.read(aes.CODE_BYTES));
  return { cipher, method, hasCrc: version !== aes.AE_2, length, isAuthentic };
}

async function unlockTraditional(
  reader: ByteReader,
  record: ZipRecord,
  password: Uint8Array,
): Promise<Unlocked | undefined> {
  const cipher = new TraditionalCipher(password);
  const check = cipher.decrypt(await reader.read(TRADITIONAL_HEADER_BYTES)).at(-1);
  // A writer that streams does not know the checksum yet, and uses the time.
  if (check !== (record.flags & FLAG_DESCRIPTOR ? (record.dosTime >>> 8) & 0xff : record.crc >>> 24))
    return undefined;
  const length = record.compressedSize - TRADITIONAL_HEADER_BYTES;
  return { cipher, method: record.method, hasCrc: true, length, isAuthentic: async () => true };
}

/** The calls in which the password has opened an entry, so that a later failure is damage. */
const proven = new WeakSet<object>();

/** The content of an encrypted entry. `reader` has its stored bytes, and `options` are the call's. */
export async function* decryptEntry(
  reader: ByteReader,
  record: ZipRecord,
  options: { readonly password?: unknown },
  decode: Decode,
): AsyncGenerator<Uint8Array> {
  if (record.flags & FLAG_STRONG) throw reader.error("UNSUPPORTED", "it has PKWARE's strong encryption");
  const { entry } = reader.subject;
  if (options.password === undefined)
    throw passwordRequired(cannotRead(reader.subject), { entry, offset: reader.position });
  const wrong = (doubt = "") =>
    new SundryError("INVALID_OPTION", `The password does not open ${quote(entry!)}${doubt}.`, {
      reason: "wrong-password",
      option: "password",
      entry,
    });
  const unlock = record.method === aes.METHOD_AES ? unlockAes : unlockTraditional;
  const unlocked = await unlock(reader, record, passwordBytes(options.password));
  if (!unlocked) throw wrong();
  const { cipher, method, hasCrc, length, isAuthentic } = unlocked;

  async function* decrypted(): AsyncGenerator<Uint8Array> {
    for await (const piece of reader.take(length)) yield cipher.decrypt(piece);
  }
  const data = decrypted();
  let isProven = proven.has(options);
  try {
    yield* decode(data, method, hasCrc);
    // Under a wrong key, nothing decompresses to its recorded size.
    isProven ||= method !== METHOD_STORE && record.size > 0;
    await drain(data);
    if (!(await isAuthentic()))
      throw reader.error("CHECKSUM_MISMATCH", "its authentication code does not match");
  } catch (error) {
    const isGarbled =
      isSundryError(error) && /^(?:INVALID_INPUT|TRUNCATED|CHECKSUM_MISMATCH)$/.test(error.code);
    throw isGarbled && !isProven ? wrong(", or that entry is damaged") : error;
  }
  if (record.size > 0) proven.add(options);
}
