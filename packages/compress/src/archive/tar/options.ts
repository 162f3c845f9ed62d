import type { OptionNames } from "@sundry/core/internal";
import { codecOptionNames } from "../../task/check-options.js";
import type { CodecOptions, Compression } from "../../task/options.js";
import type { ExtractOptions, ListOptions } from "../entry/types.js";

export interface TarCreateOptions extends CodecOptions {
  /** Default: `""`, no compression. */
  readonly compression?: Compression | "" | undefined;
}

export interface TarListOptions extends ListOptions {
  /** Refuses an archive that is compressed in another way. Detected when left out. */
  readonly compression?: Compression | "" | undefined;
}

export interface TarExtractOptions extends TarListOptions, ExtractOptions {}

export const tarCreateOptionNames = (): OptionNames<TarCreateOptions> => ({
  ...codecOptionNames(),
  compression: "gzip",
});
