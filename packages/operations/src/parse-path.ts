// The paths of `get`, `set` and `delete`, such as `services.web.ports[0]` or `labels["a.b"]`.
import { SundryError } from "@sundry/core";
import { quote } from "@sundry/core/internal";

export interface Step {
  readonly key: string;
  /** `bare` has no quotes or brackets. `append` is `[]`, the place after a list's last item. */
  readonly form: "bare" | "quoted" | "index" | "append";
}

const STEP = /(?:^|\.)(?:([^.["][^.[]*)|"([^"]*)")|\.?\[(?:(-?\d+)|"([^"]*)"|'([^']*)'|())\]/gy;
/** The form of each of the pattern's groups. */
const FORMS = ["bare", "quoted", "index", "quoted", "quoted", "append"] as const;

export function parsePath(path: string): Step[] {
  if (path === ".") return [];
  const matches = [...path.matchAll(STEP)];
  if (path === "" || matches.map(([text]) => text).join("") !== path)
    throw new SundryError("INVALID_OPTION", `${quote(path)} is not a path, such as a.b[0] or a["b.c"].`, {
      reason: "invalid-option",
    });
  return matches.map(([, ...groups]) => ({
    key: groups.join(""),
    form: FORMS[groups.findIndex((group) => group !== undefined)]!,
  }));
}

/** In other tools `*` is every key and `$` is the root, so a new key of that name has to be quoted. */
export function refuseWildcards(missing: readonly Step[]): void {
  const wildcard = missing.find(({ key, form }) => form === "bare" && /^(?:\*+|\$)$/.test(key))?.key;
  if (wildcard)
    throw new SundryError(
      "INVALID_OPTION",
      `There is no key ${wildcard}, and a path has no wildcards or root sign. For a key of that name, write ["${wildcard}"].`,
      { reason: "invalid-option" },
    );
}
