// LZMA2 cuts LZMA data into chunks, each behind a control byte. See "The .xz File Format", section 5.3.1.
import type { ByteReader } from "../../bytes/byte-reader.js";
import { INVALID_DATA } from "../../bytes/read-error.js";

export const END = 0x00;
export const STORED_NEW_DICTIONARY = 0x01;
export const STORED = 0x02;
/** From here on a chunk is compressed, and each step resets more. The low five bits belong to its size. */
export const COMPRESSED = 0x80;
export const NEW_STATE = 0xa0;
export const NEW_PROPERTIES = 0xc0;
export const NEW_DICTIONARY = 0xe0;

export const MAX_CHUNK_SIZE = 2_097_152;
export const MAX_CHUNK_DATA = 65_536;

export interface Chunk {
  /** The control byte, the sizes and last, where the control byte announces them, the properties. */
  readonly header: Uint8Array;
  readonly data: Uint8Array;
  /** How many bytes it decodes to. */
  readonly size: number;
}

/** Takes the chunks of one stream, and its end marker. */
export async function* readChunks(reader: ByteReader): AsyncGenerator<Chunk> {
  for (;;) {
    const [control = END] = await reader.peek(1);
    if (control === END) return void (await reader.read(1));
    if (control > STORED && control < COMPRESSED) throw reader.error("INVALID_INPUT", INVALID_DATA);
    const isStored = control < COMPRESSED;
    const header = await reader.read(isStored ? 3 : control < NEW_PROPERTIES ? 5 : 6);
    const sizeAt = (at: number) => header[at]! * 256 + header[at + 1]! + 1;
    const size = sizeAt(1) + (isStored ? 0 : (control & 0x1f) << 16);
    yield { header, size, data: await reader.read(isStored ? size : sizeAt(3)) };
  }
}
