// 7zFormat.txt of the LZMA SDK: "FilesInfo".

import { type HeaderReader, ID, invalidHeader } from "./header-reader.js";
import type { CheckCount, SubStream } from "./streams-info.js";

export interface FileRecord {
  /** Empty for content that was packed from a pipe. */
  readonly name: string;
  /** A directory and an empty file have none. */
  readonly stream: SubStream | undefined;
  readonly isDirectory: boolean;
  /** In an update to another archive, it says that the file of this name was deleted. */
  readonly isAnti: boolean;
  /** In the ticks of NTFS. */
  readonly modified: number | undefined;
  readonly attributes: number | undefined;
}

/** Names are UTF-16 as Windows has it. `TextDecoder` would merge those that differ in half a surrogate pair. */
function readName(names: HeaderReader): string {
  const parts: string[] = [];
  let units: number[] = [];
  for (let unit = names.uint(2); unit !== 0; unit = names.uint(2)) {
    if (units.push(unit) < 4096) continue;
    parts.push(String.fromCharCode(...units));
    units = [];
  }
  return parts.join("") + String.fromCharCode(...units);
}

function readValues(property: HeaderReader | undefined, count: number, width: number) {
  if (!property) return [];
  const defined = property.defined(count);
  property.expectInline();
  return defined.map((isDefined) => (isDefined ? property.uint(width) : undefined));
}

export function readFilesInfo(
  header: HeaderReader,
  streams: readonly SubStream[],
  checkCount: CheckCount,
): FileRecord[] {
  const isPresent = header.accept(ID.filesInfo);
  const length = isPresent ? header.number() : 0;
  checkCount(length);
  const properties = isPresent ? header.properties() : undefined;
  const bits = (id: number, count: number) => properties?.get(id)?.bits(count) ?? [];
  const hasNoStream = bits(ID.emptyStream, length);
  const emptyCount = hasNoStream.filter(Boolean).length;
  if (length - emptyCount !== streams.length) throw invalidHeader();
  const [isEmptyFile, isAnti] = [bits(ID.emptyFile, emptyCount), bits(ID.anti, emptyCount)];
  const times = readValues(properties?.get(ID.modified), length, 8);
  const attributes = readValues(properties?.get(ID.attributes), length, 4);
  const names = properties?.get(ID.name);
  names?.expectInline();

  let streamCount = 0;
  return Array.from({ length }, (_, index) => {
    const emptyIndex = index - streamCount;
    const stream = hasNoStream[index] ? undefined : streams[streamCount++];
    return {
      name: names ? readName(names) : "",
      stream,
      isDirectory: !stream && !isEmptyFile[emptyIndex],
      isAnti: !stream && isAnti[emptyIndex] === true,
      modified: times[index],
      attributes: attributes[index],
    };
  });
}
