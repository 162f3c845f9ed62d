const SCRATCH_SIZE = 65_536;

/** The size of `text` in UTF-8 bytes. A lone surrogate counts as the replacement character. */
export function utf8Length(text: string): number {
  // The native encoder beats a loop over characters, and one small buffer spares a copy of the text.
  const encoder = new TextEncoder();
  const scratch = new Uint8Array(Math.min(text.length * 3, SCRATCH_SIZE));
  let size = 0;
  for (let position = 0; position < text.length; ) {
    const { read, written } = encoder.encodeInto(text.slice(position, position + SCRATCH_SIZE + 1), scratch);
    position += read;
    size += written;
  }
  return size;
}
