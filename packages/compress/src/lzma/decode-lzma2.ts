// LZMA2 cuts LZMA data into chunks, each behind a control byte. See "The .xz File Format", section 5.3.1.
import type { ByteReader } from "../bytes/byte-reader.js";
import { INVALID_DATA } from "../bytes/read-error.js";
import { LzmaDecoder } from "./lzma-decoder.js";
import { parseProperties } from "./model.js";

const END = 0x00;
const STORED_NEW_DICTIONARY = 0x01;
const STORED = 0x02;
/** From here on a chunk is compressed, and each step resets more. The low five bits belong to its size. */
const COMPRESSED = 0x80;
const NEW_STATE = 0xa0;
const NEW_PROPERTIES = 0xc0;
const NEW_DICTIONARY = 0xe0;

const MAX_LITERAL_BITS = 4;

export async function* decodeLzma2(reader: ByteReader, dictionarySize: number): AsyncGenerator<Uint8Array> {
  const invalid = () => reader.error("INVALID_INPUT", INVALID_DATA);
  const readByte = async () => (await reader.read(1))[0]!;
  const readSize = async () => (await readByte()) * 256 + (await readByte()) + 1;
  const decoder = new LzmaDecoder(dictionarySize);
  const { range, window } = decoder;
  let hasDictionary = false;
  let hasProperties = false;

  for (let control = await readByte(); control !== END; control = await readByte()) {
    if (control === STORED_NEW_DICTIONARY || control >= NEW_DICTIONARY) {
      window.reset();
      [hasDictionary, hasProperties] = [true, false];
    }
    if (!hasDictionary || (control > STORED && control < COMPRESSED)) throw invalid();
    if (control < COMPRESSED) {
      const data = await reader.read(await readSize());
      window.append(data);
      yield data;
      continue;
    }

    let left = (control & 0x1f) * 0x10000 + (await readSize());
    const length = await readSize();
    if (control >= NEW_PROPERTIES) {
      const properties = parseProperties(await readByte());
      if (!properties || properties.literalContextBits + properties.literalPositionBits > MAX_LITERAL_BITS)
        throw invalid();
      decoder.reset(properties);
      hasProperties = true;
    } else if (control >= NEW_STATE) {
      decoder.reset();
    }
    if (!hasProperties || !range.start(await reader.read(length))) throw invalid();
    while (left > 0) {
      const piece = decoder.decode(left, length);
      if (decoder.stop || range.position > length) throw invalid();
      left -= piece.length;
      yield piece;
    }
    if (decoder.pending > 0 || range.position < length || !range.isFinished) throw invalid();
  }
}
