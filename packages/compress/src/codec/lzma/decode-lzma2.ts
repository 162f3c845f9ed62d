import { INVALID_DATA } from "../../bytes/read-error.js";
import type { DecodeLzma2 } from "./engine.js";
import { LzmaDecoder } from "./lzma-decoder.js";
import {
  COMPRESSED,
  NEW_DICTIONARY,
  NEW_PROPERTIES,
  NEW_STATE,
  readChunks,
  STORED_NEW_DICTIONARY,
} from "./lzma2-chunks.js";
import { parseProperties } from "./model.js";

const MAX_LITERAL_BITS = 4;

export const decodeLzma2: DecodeLzma2 = async function* (reader, dictionarySize) {
  const invalid = () => reader.error("INVALID_INPUT", INVALID_DATA);
  const decoder = new LzmaDecoder(dictionarySize);
  const { range, window } = decoder;
  let hasDictionary = false;
  let hasProperties = false;

  for await (const { header, data, size } of readChunks(reader)) {
    const control = header[0]!;
    if (control === STORED_NEW_DICTIONARY || control >= NEW_DICTIONARY) {
      window.reset();
      [hasDictionary, hasProperties] = [true, false];
    }
    if (!hasDictionary) throw invalid();
    if (control < COMPRESSED) {
      window.append(data);
      yield data;
      continue;
    }

    if (control >= NEW_PROPERTIES) {
      const properties = parseProperties(header.at(-1)!);
      if (!properties || properties.literalContextBits + properties.literalPositionBits > MAX_LITERAL_BITS)
        throw invalid();
      decoder.reset(properties);
      hasProperties = true;
    } else if (control >= NEW_STATE) {
      decoder.reset();
    }
    if (!hasProperties || !range.start(data)) throw invalid();
    for (let left = size; left > 0; ) {
      const piece = decoder.decode(left, data.length);
      if (decoder.stop || range.position > data.length) throw invalid();
      left -= piece.length;
      yield piece;
    }
    if (decoder.pending > 0 || range.position < data.length || !range.isFinished) throw invalid();
  }
};
