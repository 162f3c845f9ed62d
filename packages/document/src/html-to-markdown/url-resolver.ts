import { invalidOption } from "@sundry/core/internal";
import type { Warnings } from "../conversion/warnings.js";

function parseUrl(url: string | URL, base?: URL): URL | undefined {
  try {
    return new URL(url, base);
  } catch {
    return undefined;
  }
}

/** Makes URLs absolute where a base is known, and drops those that would run a script. */
export class UrlResolver {
  #base: URL | undefined;
  #hasOwnBase = false;
  readonly #warnings: Warnings;

  constructor(baseUrl: string | URL | undefined, warnings: Warnings) {
    this.#base = baseUrl === undefined ? undefined : parseUrl(baseUrl);
    if (baseUrl !== undefined && !this.#base) throw invalidOption("baseUrl", baseUrl, "an absolute URL");
    this.#warnings = warnings;
  }

  /** Follows the page's first `<base href>`. */
  setBase(href: string | undefined): void {
    if (href === undefined || this.#hasOwnBase) return;
    this.#hasOwnBase = true;
    this.#base = parseUrl(href, this.#base) ?? this.#base;
  }

  #resolve(written: string, scripts: RegExp): string | undefined {
    // A browser ignores these wherever they stand in a URL.
    const url = written.replace(/^[\0- ]+|[\t\n\r]/g, "").trimEnd();
    if (scripts.test(url)) {
      this.#warnings.add({ reason: "unsafe-url", message: "Removed URLs that would run a script." });
      return undefined;
    }
    return !this.#base || /^[a-z][a-z\d+.-]*:/i.test(url) ? url : (parseUrl(url, this.#base)?.href ?? url);
  }

  link(url: string): string | undefined {
    return this.#resolve(url, /^(?:javascript|vbscript|data):/i);
  }

  image(url: string): string | undefined {
    return this.#resolve(url, /^(?:javascript:|vbscript:|data:(?!image\/))/i);
  }
}
