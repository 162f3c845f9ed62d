// 7zFormat.txt of the LZMA SDK: "Notes about Notation and encoding", "Property IDs" and "Digests".

import type { SundryError } from "@sundry/core";
import { readUint } from "../../bytes/layout.js";
import { type ReadErrorCode, readError } from "../../bytes/read-error.js";

export const ID = {
  end: 0x00,
  header: 0x01,
  archiveProperties: 0x02,
  additionalStreamsInfo: 0x03,
  mainStreamsInfo: 0x04,
  filesInfo: 0x05,
  packInfo: 0x06,
  unpackInfo: 0x07,
  subStreamsInfo: 0x08,
  size: 0x09,
  crc: 0x0a,
  folder: 0x0b,
  codersUnpackSize: 0x0c,
  numUnpackStream: 0x0d,
  emptyStream: 0x0e,
  emptyFile: 0x0f,
  anti: 0x10,
  name: 0x11,
  modified: 0x14,
  attributes: 0x15,
  encodedHeader: 0x17,
} as const;

export const ARCHIVE_LABEL = "the 7z archive";

export const archiveError = (code: ReadErrorCode, problem: string): SundryError =>
  readError({ label: ARCHIVE_LABEL }, code, problem);

export const invalidHeader = () => archiveError("INVALID_INPUT", "its header is not valid");

/** Takes the values of a header one after the other, and throws at its end. */
export class HeaderReader {
  readonly #bytes: Uint8Array;
  #position: number;

  constructor(bytes: Uint8Array, position = 0) {
    this.#bytes = bytes;
    this.#position = position;
  }

  /** Gives a function that makes a reader at the present position. */
  bookmark(): () => HeaderReader {
    const position = this.#position;
    return () => new HeaderReader(this.#bytes, position);
  }

  /** Moves on, and gives the position from before. */
  #advance(length: number): number {
    if (length > this.#bytes.length - this.#position) throw invalidHeader();
    this.#position += length;
    return this.#position - length;
  }

  bytes(length: number): Uint8Array {
    return this.#bytes.subarray(this.#advance(length), this.#position);
  }

  uint(width: number): number {
    return readUint(this.#bytes, this.#advance(width), width);
  }

  /** The leading ones of the first byte count the bytes that follow. Its other bits are the highest of the number. */
  number(): number {
    const first = this.uint(1);
    const width = Math.clz32(~(first << 24));
    const value = (first & (0x7f >> width)) * 256 ** width + this.uint(width);
    if (!Number.isSafeInteger(value)) throw invalidHeader();
    return value;
  }

  /** Takes the next byte only if it is `id`. */
  accept(id: number): boolean {
    const isNext = this.#bytes[this.#position] === id;
    if (isNext) this.#position++;
    return isNext;
  }

  expect(id: number): void {
    if (!this.accept(id)) throw invalidHeader();
  }

  /** Takes the byte that says whether the data follows, or is in a stream of its own, which 7-Zip never writes. */
  expectInline(): void {
    if (this.uint(1) !== 0) throw archiveError("UNSUPPORTED", "a part of its header is stored apart");
  }

  bits(count: number): boolean[] {
    const bytes = this.bytes(Math.ceil(count / 8));
    return Array.from({ length: count }, (_, index) => (bytes[index >> 3]! & (0x80 >> (index & 7))) > 0);
  }

  /** Which of `count` items have a value. */
  defined(count: number): boolean[] {
    return this.uint(1) === 0 ? this.bits(count) : new Array<boolean>(count).fill(true);
  }

  /** The CRC-32 of each of `count` streams that has one. The header may have none at all. */
  digests(count: number): (number | undefined)[] {
    if (!this.accept(ID.crc)) return [];
    return this.defined(count).map((isDefined) => (isDefined ? this.uint(4) : undefined));
  }

  /** Takes a list of properties up to its end, and keeps those of the known IDs. */
  properties(): Map<number, HeaderReader> {
    const found = new Map<number, HeaderReader>();
    while (!this.accept(ID.end)) {
      const id = this.number();
      const data = this.bytes(this.number());
      if (id <= ID.encodedHeader) found.set(id, new HeaderReader(data));
    }
    return found;
  }
}
