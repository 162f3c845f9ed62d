import { type OptionNames, optionChecker } from "@sundry/core/internal";
import type { CodecOptions, ReadOptions, TaskOptions } from "./options.js";

export const OPTION_KEYS = [
  "signal",
  "onProgress",
  "maxOutputBytes",
  "maxEntries",
  "ignoreTrailing",
  "maxWindowBytes",
  "threads",
  "compression",
  "level",
  "password",
  "nameEncoding",
  "filter",
  "remove",
  "include",
  "exclude",
  "strip",
  "stripRoot",
  "umask",
  "overwrite",
  "externalLinks",
  "links",
  "rename",
  "followLinks",
  "hardLinks",
  "cwd",
  "sort",
  "allowChanges",
  "owners",
  "prefix",
  "mode",
  "ignoreFiles",
  "format",
  "use",
] as const;

/** Every call of this package passes its options through here. */
export const checkOptions = /* @__PURE__ */ optionChecker(OPTION_KEYS);

export const taskOptionNames = (): OptionNames<TaskOptions> => ({ signal: "", onProgress: "", use: "" });

export const readOptionNames = (): OptionNames<ReadOptions> => ({
  ...taskOptionNames(),
  maxOutputBytes: "",
  maxEntries: "",
  ignoreTrailing: "",
  maxWindowBytes: "",
  threads: "",
  compression: "",
});

export const codecOptionNames = (): OptionNames<CodecOptions> => ({
  ...taskOptionNames(),
  level: "compressionLevel quality",
  threads: "",
});
