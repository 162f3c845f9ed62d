import type { BinaryInput } from "@sundry/core";
import type { CompressionLevel, ReadOptions } from "../../task/options.js";

export type ArchiveFormat = "zip" | "tar" | "tar.gz" | "tar.bz2" | "tar.xz" | "tar.zst" | "tar.br" | "7z";

/** The Unix user and group that an entry of a TAR belongs to. */
export interface EntryOwner {
  readonly uid: number;
  readonly gid: number;
  readonly user?: string | undefined;
  readonly group?: string | undefined;
}

/** What an archive says about one entry. */
export interface ArchiveEntry {
  /** The name as stored. It may be absolute or hold `..`: do not join it to a path unchecked. */
  readonly name: string;
  /** The size of the content in bytes. */
  readonly size: number;
  /** The size in a ZIP archive. In a TAR or 7z it equals `size`. */
  readonly compressedSize: number;
  readonly isDir: boolean;
  readonly type: "file" | "directory" | "symlink" | "hardlink" | "other";
  /** Unix permission bits, such as `0o755`, when the archive has them. */
  readonly mode?: number;
  readonly modified?: Date;
  readonly linkTarget?: string;
  /** Only in a TAR. It is absent for 0/0 with no names, which is what a TAR without owners holds. */
  readonly owner?: EntryOwner;
  /** Present when its content needs a `password`. */
  readonly encrypted?: true;
}

export interface ArchiveInfo {
  readonly format: ArchiveFormat;
  /** Every entry, in stored order. */
  readonly entries: readonly ArchiveEntry[];
  /** The sum of the entries' sizes. */
  readonly totalSize: number;
  /** The sum of the entries' compressed sizes in a ZIP; the length of the whole archive for a TAR or 7z. */
  readonly totalCompressed: number;
  /** The number of entries whose `type` is `"file"`. */
  readonly fileCount: number;
  readonly dirCount: number;
}

/** The regular files of an archive, by stored name. */
export type ExtractedFiles = Readonly<Record<string, Uint8Array<ArrayBuffer>>>;

/** An entry to write, with its metadata. */
export interface EntryDetails {
  /** The content. A string is written as UTF-8. Default: empty. */
  readonly data?: BinaryInput | string | undefined;
  /** Unix permission bits. Default: `0o644` for a file, `0o755` for a directory, `0o777` for a link. */
  readonly mode?: number | undefined;
  /** Stored to the second. Default: 1980-01-01 00:00 UTC. */
  readonly modified?: Date | undefined;
  /** Makes the entry a symbolic link. */
  readonly linkTarget?: string | undefined;
  /** Only a TAR stores it. Default: 0/0 with no names. */
  readonly owner?: EntryOwner | undefined;
  /** The length of `data` when that is a stream. A TAR needs it first, and otherwise buffers the stream. */
  readonly size?: number | undefined;
  /** In a ZIP, in place of the call's. 0 stores it. A TAR is compressed as a whole. */
  readonly level?: CompressionLevel | undefined;
}

export type EntryContent = BinaryInput | string | EntryDetails;

/** The entries to write, by name. A name that ends in `/` is a directory. */
export type ArchiveFiles =
  | Readonly<Record<string, EntryContent>>
  | Iterable<readonly [string, EntryContent]>
  | AsyncIterable<readonly [string, EntryContent]>;

export interface PasswordOptions {
  /** It opens the encrypted entries of a ZIP or 7z, and a ZIP is written with AES-256. Text counts as UTF-8. */
  readonly password?: string | Uint8Array | undefined;
}

export interface ListOptions extends ReadOptions, PasswordOptions {
  /** The encoding of names that are not UTF-8, such as `"gbk"` or `"cp850"`. Default for ZIP: code page 437. */
  readonly nameEncoding?: string | undefined;
}

export interface ExtractOptions extends ListOptions {
  /** Takes only the entries for which this returns true. */
  readonly filter?: ((entry: ArchiveEntry) => boolean) | undefined;
}
