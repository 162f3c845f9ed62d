import type { Compression } from "@sundry/compress";

interface CodecNames {
  readonly label: string;
  readonly name: string;
  readonly alias?: string;
  readonly reverseName: string;
  /** Its group is the short suffix of a TAR in this format. */
  readonly suffix: RegExp;
}

export const CODECS: Readonly<Record<Compression, CodecNames>> = {
  gz: { label: "gzip", name: "gzip", reverseName: "gunzip", suffix: /(?<=[^/\\])\.(?:gz|(tgz))$/i },
  bz2: {
    label: "bzip2",
    name: "bz2",
    alias: "bzip2",
    reverseName: "bunzip2",
    suffix: /(?<=[^/\\])\.(?:bz2|(tbz2?))$/i,
  },
  xz: { label: "xz", name: "xz", reverseName: "unxz", suffix: /(?<=[^/\\])\.(?:xz|lzma|(txz))$/i },
  zst: { label: "Zstandard", name: "zstd", reverseName: "unzstd", suffix: /(?<=[^/\\])\.(?:zst|(tzst))$/i },
  br: { label: "Brotli", name: "brotli", reverseName: "unbrotli", suffix: /(?<=[^/\\])\.(?:br|(tbr))$/i },
};

/** The compression that a file's suffix names. */
export const compressionOf = (path: string) =>
  (Object.keys(CODECS) as Compression[]).find((format) => CODECS[format].suffix.test(path));
