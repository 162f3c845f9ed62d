import { SundryError } from "@sundry/core";
import { isError } from "@sundry/core/internal";
import { Marked, type MarkedExtension, type MarkedOptions } from "marked";

/** Builds a marked instance for one call, so that no other call sees these extensions. */
export function applyExtensions(base: MarkedOptions, extensions: readonly MarkedExtension[]): Marked {
  for (const { async, hooks } of extensions) {
    if (async) {
      throw new SundryError(
        "INVALID_OPTION",
        "Option extensions cannot hold an async extension: the conversion is synchronous.",
        { reason: "invalid-option" },
      );
    }
    if (hooks?.provideLexer || hooks?.provideParser) {
      throw new SundryError(
        "INVALID_OPTION",
        "Option extensions cannot hold a provideLexer or provideParser hook, which would bypass the limits and rawHtml.",
        { reason: "invalid-option" },
      );
    }
  }
  try {
    // GFM is switched by name, and `silent` would turn an error into an empty page.
    return new Marked().setOptions(base).use(...extensions, { gfm: true, silent: false });
  } catch (cause) {
    const detail = isError(cause) ? `: ${cause.message}` : "";
    throw new SundryError(
      "INVALID_OPTION",
      `Option extensions holds an object that marked refuses${detail}.`,
      { reason: "invalid-option", cause },
    );
  }
}
