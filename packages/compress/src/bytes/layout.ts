/** The fields of a little-endian record in stored order, each with its width in bytes. */
export type Layout = Readonly<Record<string, 1 | 2 | 4 | 8>>;

export type Fields<Shape extends Layout> = Record<keyof Shape, number>;

export function sizeOf(layout: Layout): number {
  let size = 0;
  for (const name in layout) size += layout[name]!;
  return size;
}

export function readUint(bytes: Uint8Array, offset: number, width: number): number {
  let value = 0;
  for (let index = offset + width - 1; index >= offset; index--) value = value * 256 + bytes[index]!;
  return value;
}

/** Reads a record that lies wholly within `bytes`. An object that has all its keys from the start stays fast. */
export function readFields<Shape extends Layout>(
  layout: Shape,
  bytes: Uint8Array,
  offset = 0,
  fields: Fields<Shape> = { ...layout },
): Fields<Shape> {
  for (const name in layout) {
    fields[name] = readUint(bytes, offset, layout[name]!);
    offset += layout[name]!;
  }
  return fields;
}

/** Writes a record, with 0 for each field left out, and then the bytes that follow it. */
export function writeFields<Shape extends Layout>(
  layout: Shape,
  fields: Partial<Fields<Shape>>,
  ...tails: Uint8Array[]
): Uint8Array {
  const bytes = new Uint8Array(tails.reduce((sum, tail) => sum + tail.length, sizeOf(layout)));
  let offset = 0;
  for (const name in layout) {
    const end = offset + layout[name]!;
    for (let value: number = fields[name] ?? 0; offset < end; value = Math.floor(value / 256)) {
      bytes[offset++] = value;
    }
  }
  for (const tail of tails) {
    bytes.set(tail, offset);
    offset += tail.length;
  }
  return bytes;
}
