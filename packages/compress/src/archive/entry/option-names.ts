import type { OptionNames } from "@sundry/core/internal";
import { readOptionNames } from "../../task/check-options.js";
import type { ExtractOptions, ListOptions, PasswordOptions } from "./types.js";

export const passwordOptionNames = (): OptionNames<PasswordOptions> => ({ password: "passphrase" });

export const listOptionNames = (): OptionNames<ListOptions> => ({
  ...readOptionNames(),
  ...passwordOptionNames(),
  nameEncoding: "",
});

export const extractOptionNames = (): OptionNames<ExtractOptions> => ({ ...listOptionNames(), filter: "" });
