import { quote } from "@sundry/core/internal";

export type KeyPath = readonly (string | number)[];

/** Names a place in nested data for a message: `servers[0].port`. */
export function describePath(path: KeyPath): string {
  const steps = path.map((key, index) => {
    if (typeof key === "number") return `[${key}]`;
    return /^[\p{L}_][\p{L}\d_-]{0,80}$/u.test(key) ? (index > 0 ? "." : "") + key : `[${quote(key)}]`;
  });
  return steps.join("") || "the top level";
}
