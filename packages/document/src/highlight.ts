import { SundryError } from "@sundry/core";
import { describeValue } from "@sundry/core/internal";
import type { HLJSApi } from "highlight.js";
import core from "highlight.js/lib/core";
import bash from "highlight.js/lib/languages/bash";
import c from "highlight.js/lib/languages/c";
import cpp from "highlight.js/lib/languages/cpp";
import csharp from "highlight.js/lib/languages/csharp";
import css from "highlight.js/lib/languages/css";
import diff from "highlight.js/lib/languages/diff";
import dockerfile from "highlight.js/lib/languages/dockerfile";
import go from "highlight.js/lib/languages/go";
import graphql from "highlight.js/lib/languages/graphql";
import http from "highlight.js/lib/languages/http";
import ini from "highlight.js/lib/languages/ini";
import java from "highlight.js/lib/languages/java";
import javascript from "highlight.js/lib/languages/javascript";
import json from "highlight.js/lib/languages/json";
import kotlin from "highlight.js/lib/languages/kotlin";
import less from "highlight.js/lib/languages/less";
import lua from "highlight.js/lib/languages/lua";
import makefile from "highlight.js/lib/languages/makefile";
import markdown from "highlight.js/lib/languages/markdown";
import perl from "highlight.js/lib/languages/perl";
import php from "highlight.js/lib/languages/php";
import powershell from "highlight.js/lib/languages/powershell";
import python from "highlight.js/lib/languages/python";
import r from "highlight.js/lib/languages/r";
import ruby from "highlight.js/lib/languages/ruby";
import rust from "highlight.js/lib/languages/rust";
import scss from "highlight.js/lib/languages/scss";
import shell from "highlight.js/lib/languages/shell";
import sql from "highlight.js/lib/languages/sql";
import swift from "highlight.js/lib/languages/swift";
import typescript from "highlight.js/lib/languages/typescript";
import xml from "highlight.js/lib/languages/xml";
import yaml from "highlight.js/lib/languages/yaml";

const MAX_BLOCK_LENGTH = 30_000;
const MAX_STRETCH_LENGTH = 1000;

/** Some grammars take quadratic time on a long block, a long line, or many words with no punctuation. */
function isTooSlow(code: string): boolean {
  const hasLong = (stretch: RegExp) =>
    code.match(stretch)?.some(({ length }) => length > MAX_STRETCH_LENGTH) ?? false;
  return code.length > MAX_BLOCK_LENGTH || hasLong(/[^\n]+/g) || hasLong(/[\w\s.]+/g);
}

let engine: HLJSApi | undefined;

/** An instance of its own, so that an app's use of highlight.js and this one do not affect each other. */
function createEngine(): HLJSApi {
  const instance = core.newInstance();
  const grammars = {
    bash,
    c,
    cpp,
    csharp,
    css,
    diff,
    dockerfile,
    go,
    graphql,
    http,
    ini,
    java,
    javascript,
    json,
    kotlin,
    less,
    lua,
    makefile,
    markdown,
    perl,
    php,
    powershell,
    python,
    r,
    ruby,
    rust,
    scss,
    shell,
    sql,
    swift,
    typescript,
    xml,
    yaml,
  };
  for (const [name, grammar] of Object.entries(grammars)) instance.registerLanguage(name, grammar);
  return instance;
}

/**
 * Colours code with highlight.js, for the `highlight` option of `markdownToHtml`. It gives HTML whose
 * `hljs-*` classes any highlight.js theme styles. It gives `undefined` for a language that it does not know,
 * and never guesses one. It also leaves plain a block over 30,000 characters, and one with 1,000 characters
 * on one line or without punctuation.
 *
 * @param language The first word after the fence, such as `js`.
 * @throws `INVALID_INPUT` when an argument is not a string.
 * @example
 * ```ts
 * highlight("42", "js"); // => '<span class="hljs-number">42</span>'
 * ```
 */
export function highlight(code: string, language: string): string | undefined {
  if (typeof code !== "string" || typeof language !== "string") {
    const given = `${describeValue(code)} and ${describeValue(language)}`;
    throw new SundryError("INVALID_INPUT", `Expected code and its language as strings, not ${given}.`, {
      reason: "invalid-argument",
    });
  }
  // Fences often carry more than the name: `rust,ignore`, `js{1,3}`, `ts:index.ts`.
  const name = /^[\w+#-]*/.exec(language)![0];
  if (name === "") return undefined;
  engine ??= createEngine();
  if (!engine.getLanguage(name) || isTooSlow(code)) return undefined;
  return engine.highlight(code, { language: name, ignoreIllegals: true }).value;
}
