import { pathText } from "../../string/path-text.js";
import type { DataFormat } from "./data-format.js";

/**
 * The format that a path's suffix names, in any case: `.json` and `.tfstate`; `.jsonc`; `.yaml` and `.yml`; `.toml`;
 * `.hcl`, `.tf`, `.tfvars` and `.tofu`. Anything else is `raw`.
 *
 * @example
 * ```ts
 * formatFromPath("infra/main.tf"); // => "hcl"
 * ```
 */
export function formatFromPath(path: string | URL): DataFormat {
  const name = pathText(path);
  if (/\.(json|tfstate)$/i.test(name)) return "json";
  if (/\.jsonc$/i.test(name)) return "jsonc";
  if (/\.ya?ml$/i.test(name)) return "yaml";
  if (/\.toml$/i.test(name)) return "toml";
  return /\.(hcl|tf|tfvars|tofu)$/i.test(name) ? "hcl" : "raw";
}

/** Terraform takes no blocks in a file of variables. */
export const holdsOnlyAttributes = (path: string) => /\.tfvars$/i.test(path);
