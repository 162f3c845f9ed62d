// APPNOTE.TXT 6.3.10, sections 4.3.14 to 4.3.16.
import { isSundryError } from "@sundry/core";
import type { RangeSource } from "@sundry/core/internal";
import { readFields, readUint, sizeOf } from "../../../bytes/layout.js";
import { readError } from "../../../bytes/read-error.js";
import { SNIFF_BYTES, sniff } from "../../../signature/sniff.js";
import { wrongFormat } from "../../../signature/wrong-format.js";
import {
  CENTRAL_SIGNATURE,
  DESCRIPTOR_SIGNATURE,
  END,
  END_64,
  END_64_SIGNATURE,
  END_SIGNATURE,
  FLAG_MASKED,
  LOCAL_HEADER,
  LOCAL_SIGNATURE,
  LOCATOR,
  LOCATOR_SIGNATURE,
  MAX_16,
  VERSION_ENCRYPTED_DIRECTORY,
  WRAP,
  ZIP_SUBJECT,
} from "../record/records.js";

export interface DirectoryLocation {
  readonly start: number;
  readonly size: number;
  readonly count: number;
  /** What to add to the archive's offsets, when bytes were put before it. */
  readonly shift: number;
  /** It is over 4 GiB and has no ZIP64, as macOS writes it, so its offsets and sizes have wrapped around. */
  readonly hasWrapped: boolean;
  readonly comment: Uint8Array;
}

/** The end record is looked for in tails of these lengths: none, a comment, or other bytes may follow it. */
const TAIL_LENGTHS = [1024, 66_000, 16_777_216];
const MAX_CANDIDATES = 256;

/** DEFLATE puts this many bytes before data that it does not compress. */
const STORED_BLOCK_HEADER = 5;

const LETTER_P = 0x50;

/** The positions of a signature in `bytes`, last first, with at least `room` bytes from each. */
function* findBackward(bytes: Uint8Array, signature: number, room: number): Generator<number> {
  for (let at = bytes.length - room; at >= 0; at--) {
    if (bytes[at] === LETTER_P && readUint(bytes, at, 4) === signature) yield at;
  }
}

export async function hasSignature(
  source: RangeSource,
  position: number,
  signature: number,
  soon?: number,
): Promise<boolean> {
  if (position < 0 || position + 4 > source.size) return false;
  return readUint(await source.read(position, 4, soon), 0, 4) === signature;
}

/** Tells whether `position` is where the data of some ZIP entry starts. */
async function followsLocalHeader(source: RangeSource, position: number): Promise<boolean> {
  const length = Math.min(position, MAX_16);
  const before = await source.read(position - length, length);
  for (const at of findBackward(before, LOCAL_SIGNATURE, sizeOf(LOCAL_HEADER))) {
    const { nameLength, extraLength } = readFields(LOCAL_HEADER, before, at);
    const gap = length - (at + sizeOf(LOCAL_HEADER) + nameLength + extraLength);
    if (gap === 0 || gap === STORED_BLOCK_HEADER) return true;
  }
  return false;
}

/** The ZIP64 end record that belongs to the end record at `position`, and where it lies. */
async function readEnd64(source: RangeSource, position: number) {
  const locatorAt = position - sizeOf(LOCATOR);
  if (!(await hasSignature(source, locatorAt, LOCATOR_SIGNATURE))) return undefined;
  const { offset, diskCount } = readFields(LOCATOR, await source.read(locatorAt, sizeOf(LOCATOR)));
  if (diskCount > 1) throw splitArchive();
  const nearest = locatorAt - sizeOf(END_64);
  for (const at of [nearest, offset]) {
    if (at <= nearest && (await hasSignature(source, at, END_64_SIGNATURE))) {
      return { at, ...readFields(END_64, await source.read(at, sizeOf(END_64))) };
    }
  }
  return undefined;
}

/** With an encrypted directory, a local header hides its name and sizes too. */
const isMasked = (head: Uint8Array) =>
  readUint(head, 0, 4) === LOCAL_SIGNATURE && (readFields(LOCAL_HEADER, head).flags & FLAG_MASKED) > 0;

const headOf = (source: RangeSource) => source.read(0, Math.min(source.size, SNIFF_BYTES));

const splitArchive = () => readError(ZIP_SUBJECT, "UNSUPPORTED", "it is one part of a split archive");
const cutShort = () => readError(ZIP_SUBJECT, "TRUNCATED", "its end, which lists the entries, is missing");

/** Checks that the end record at `position` is this archive's, and throws the reason when it is not. */
async function locate(source: RangeSource, position: number): Promise<DirectoryLocation> {
  const end32 = { at: position, ...readFields(END, await source.read(position, sizeOf(END))) };
  const end = (await readEnd64(source, position)) ?? end32;
  const { count, directorySize: size, directoryOffset } = end;
  if (end.disk !== 0 || end.directoryDisk !== 0) throw splitArchive();

  let start = end.at - size;
  // The directory is read next, and the comment after it.
  const startsDirectory = (at: number) =>
    size === 0 || hasSignature(source, at, CENTRAL_SIGNATURE, source.size - at);
  if (!(await startsDirectory(start))) start = directoryOffset;
  const hasWrapped = end === end32 && start > directoryOffset && (start - directoryOffset) % WRAP === 0;
  const shift = hasWrapped ? 0 : start - directoryOffset;
  if (start + size > end.at || shift < 0 || !(await startsDirectory(start))) {
    if (
      ("versionNeeded" in end && end.versionNeeded >= VERSION_ENCRYPTED_DIRECTORY) ||
      isMasked(await headOf(source))
    )
      throw readError(ZIP_SUBJECT, "UNSUPPORTED", "its directory, the list of its entries, is encrypted");
    throw readError(ZIP_SUBJECT, "INVALID_INPUT", "its list of entries is not where it should be", {
      offset: position,
    });
  }
  // The last end record in a cut archive, or in a TAR, is that of a ZIP stored inside it.
  if (shift > 0) {
    const head = await headOf(source);
    const outer = sniff(head);
    if (outer && outer !== "zip") throw wrongFormat("a ZIP archive", head);
    if (outer || (await followsLocalHeader(source, shift))) throw cutShort();
  }
  const commentAt = position + sizeOf(END);
  if (commentAt + end32.commentLength > source.size)
    throw readError(ZIP_SUBJECT, "TRUNCATED", "its comment is cut");
  return {
    start,
    size,
    count,
    shift,
    hasWrapped,
    comment: await source.read(commentAt, end32.commentLength),
  };
}

/** Finds the central directory, through any bytes before and after the archive. */
export async function findDirectory(source: RangeSource): Promise<DirectoryLocation> {
  let failure: unknown;
  let candidates = 0;
  let searchedFrom = source.size;
  for (const length of TAIL_LENGTHS) {
    const tailStart = Math.max(0, source.size - length);
    if (tailStart === searchedFrom) break;
    const tail = await source.read(tailStart, source.size - tailStart);
    for (const at of findBackward(tail, END_SIGNATURE, sizeOf(END))) {
      if (tailStart + at >= searchedFrom) continue;
      if (++candidates > MAX_CANDIDATES) break;
      try {
        return await locate(source, tailStart + at);
      } catch (error) {
        if (!isSundryError(error) || error.code === "IO") throw error;
        failure ??= error;
      }
    }
    searchedFrom = tailStart;
  }
  const head = await headOf(source);
  const signature = sniff(head);
  if (failure && (!signature || signature === "zip")) throw failure;
  if (await hasSignature(source, 0, DESCRIPTOR_SIGNATURE)) throw splitArchive();
  throw signature === "zip" ? cutShort() : wrongFormat("a ZIP archive", head);
}
