/** Few enough to pass as arguments, and a multiple of three, so that no piece but the last is padded. */
const PIECE_BYTES = 12_288;

export function bytesToBase64(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += PIECE_BYTES)
    text += btoa(Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + PIECE_BYTES)));
  return text;
}
