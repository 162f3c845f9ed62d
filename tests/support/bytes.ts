import { expect } from "vitest";

export const utf8 = (text) => new TextEncoder().encode(text);
export const text = (bytes) => new TextDecoder().decode(bytes);

/** Extracted files with their content as text. */
export const texts = (files) =>
  Object.fromEntries(Object.entries(files).map(([name, bytes]) => [name, text(bytes)]));

export function join(...parts) {
  const pieces = parts.map((part) => (typeof part === "string" ? utf8(part) : part));
  const joined = new Uint8Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
  let offset = 0;
  for (const piece of pieces) {
    joined.set(piece, offset);
    offset += piece.length;
  }
  return joined;
}

/** Seeded bytes that do not compress. */
export function noise(length, seed = 1) {
  const bytes = new Uint8Array(length);
  let state = Math.imul(seed, 0x9e3779b1) | 1;
  for (let index = 0; index < length; index++) {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    bytes[index] = state >>> 11;
  }
  return bytes;
}

/** Seeded text that compresses about as well as source code. */
export function prose(length, seed = 1) {
  const letters = text(noise(4096, 7).map((byte) => 97 + (byte % 26)));
  const words = Array.from({ length: 256 }, (_, n) => `${letters.slice(n * 16, n * 16 + 2 + (n % 9))} `);
  return utf8(Array.from(noise(Math.ceil(length / 3), seed), (n) => words[n]).join("")).slice(0, length);
}

/** Seeded stretches of text, noise, runs, few different bytes and repeats, which a codec stores in different ways. */
export function patchwork(length, seed = 1) {
  const bytes = noise(length, seed);
  const words = prose(length, seed);
  const choices = new Uint16Array(noise(2048, seed + 1).buffer);
  for (let at = 0, turn = 0; at < length; turn += 2) {
    const [kind, size] = [choices[turn % 1024], choices[(turn + 1) % 1024]];
    const end = Math.min(length, at + 1 + (size >> (kind >> 12)));
    const back = 1 + ((kind * size) % (at || 1));
    const makers = [
      () => bytes[at],
      () => words[at],
      () => size,
      () => bytes[at] & 3,
      () => Math.clz32(bytes[at] * bytes[at + 1]),
      () => bytes[at - back],
    ];
    for (; at < end; at++) bytes[at] = makers[kind % makers.length]();
  }
  return bytes;
}

/** The bytes as a stream that can be read once, in pieces of the given sizes, over and over. */
export async function* pieces(bytes, sizes = [1]) {
  for (let offset = 0, turn = 0; offset < bytes.length; turn++) {
    const end = offset + sizes[turn % sizes.length];
    yield bytes.subarray(offset, end);
    offset = end;
  }
}

export async function readAll(stream) {
  const chunks = [];
  for await (const chunk of stream) chunks.push(chunk);
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

export function changed(bytes, offset, mask = 1) {
  const copy = bytes.slice();
  copy[offset < 0 ? copy.length + offset : offset] ^= mask;
  return copy;
}

export function indexOf(bytes, pattern, from = 0) {
  const wanted = typeof pattern === "string" ? utf8(pattern) : pattern;
  return bytes.findIndex((_, at) => at >= from && wanted.every((byte, index) => bytes[at + index] === byte));
}

export async function sha256(bytes) {
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** Compares bytes quickly, and names the first difference. */
export function expectBytes(actual, expected) {
  let difference = 0;
  while (difference < expected.length && actual[difference] === expected[difference]) difference++;
  expect({ length: actual.length, equalUpTo: difference }).toEqual({
    length: expected.length,
    equalUpTo: expected.length,
  });
}
