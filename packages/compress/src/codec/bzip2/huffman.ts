/** The format allows 20 bits. The reference encoder stops at 17, so decoders are best tested there. */
const MAX_CODE_LENGTH = 17;

/** Code lengths for every symbol, unused ones included, since the format has no way to leave one out. */
export function codeLengths(frequencies: Int32Array): Uint8Array {
  const n = frequencies.length;
  const leaves = Array.from(frequencies.keys()).sort((a, b) => frequencies[a]! - frequencies[b]!);
  for (let flatten = 0; ; flatten++) {
    // Leaves and merged nodes are each in rising order, so the lightest node is at the front of one of them.
    const weights = leaves.map((symbol) => Math.max(1, frequencies[symbol]! >> flatten));
    const parents: number[] = [];
    for (let leaf = 0, node = n; weights.length < 2 * n - 1; ) {
      let sum = 0;
      for (let child = 0; child < 2; child++) {
        const lightest =
          leaf < n && (node === weights.length || weights[leaf]! <= weights[node]!) ? leaf++ : node++;
        parents[lightest] = weights.length;
        sum += weights[lightest]!;
      }
      weights.push(sum);
    }
    const depths = new Uint8Array(weights.length);
    for (let node = weights.length - 2; node >= 0; node--) depths[node] = depths[parents[node]!]! + 1;
    if (Math.max(...depths) > MAX_CODE_LENGTH) continue;
    const lengths = new Uint8Array(n);
    for (const [leaf, symbol] of leaves.entries()) lengths[symbol] = depths[leaf]!;
    return lengths;
  }
}

export function canonicalCodes(lengths: Uint8Array): Int32Array {
  const codes = new Int32Array(lengths.length);
  for (let length = 1, code = 0; length <= MAX_CODE_LENGTH; length++, code <<= 1) {
    for (let symbol = 0; symbol < lengths.length; symbol++)
      if (lengths[symbol] === length) codes[symbol] = code++;
  }
  return codes;
}
