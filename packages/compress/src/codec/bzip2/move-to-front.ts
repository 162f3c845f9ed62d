/**
 * Turns a transformed block into symbols: each byte's place in a move-to-front list, plus one. Runs of the
 * front byte are counted in bijective base 2 with the symbols 0 and 1, and the last symbol ends the block.
 */
export function moveToFront(block: Uint8Array, usedBytes: readonly number[]): Uint16Array {
  const list = new Uint8Array(256);
  list.set(usedBytes);
  const symbols = new Uint16Array(block.length + 1);
  let count = 0;
  for (let i = 0; i < block.length; ) {
    let moving = list[0]!;
    const runStart = i;
    while (i < block.length && block[i] === moving) i++;
    for (let run = i - runStart; run > 0; run = (run - 1) >> 1) symbols[count++] = (run - 1) & 1;
    if (i === block.length) break;
    const byte = block[i++]!;
    let place = 0;
    // The search and the shift are one pass.
    do {
      const next = list[++place]!;
      list[place] = moving;
      moving = next;
    } while (moving !== byte);
    list[0] = byte;
    symbols[count++] = place + 1;
  }
  symbols[count++] = usedBytes.length + 1;
  return symbols.subarray(0, count);
}
