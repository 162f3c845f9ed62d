import * as z from "zod";
import { absolutePath } from "#host";
import { PATH_CHECK } from "./inspect.js";

/**
 * A zod string schema for a path. It expands `~` and makes the path absolute, a default too. The file need not
 * exist. In a browser the path stays as it is.
 *
 * @example
 * ```ts
 * readInputs({ out: pathInput().default("dist") }, { env: {} }).out === `${process.cwd()}/dist`; // => true
 * ```
 */
export function pathInput(): z.ZodString {
  return z.string().check(z.minLength(1), Object.assign(z.overwrite(absolutePath), { [PATH_CHECK]: true }));
}
