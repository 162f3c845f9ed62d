import { SundryError } from "@sundry/core";
import type { Level } from "../record/level.js";
import type { Line, Style } from "../text/line.js";
import type * as node from "./platform.node.js";
import type { Platform, Scope } from "./types.js";

/** Shades that read well on a light console and on a dark one. */
const COLORS: Readonly<Record<string, string>> = {
  red: "#e5484d",
  green: "#2b9a66",
  yellow: "#c28100",
  blue: "#3b82f6",
  magenta: "#c04fd0",
  cyan: "#0d9db5",
  dim: "gray",
};
const FONTS: Readonly<Record<string, string>> = {
  bold: "font-weight:bold",
  italic: "font-style:italic",
  underline: "text-decoration:underline",
};

function cssOf(style: Style = ""): string {
  const rule = (word: string) => {
    const [, isBackground, name = ""] = /^(bg)?(#?\w+?)(?:bright)?$/.exec(word.toLowerCase()) ?? [];
    return FONTS[name] ?? (name && `${isBackground ? "background" : "color"}:${COLORS[name] ?? name}`);
  };
  return String(style).split(" ").map(rule).join(";");
}

function print(content: readonly Line[] | string, level: Level): void {
  const method = level === "warning" ? "warn" : level === "critical" ? "error" : level;
  if (typeof content === "string") {
    console[method](content);
    return;
  }
  const template = content
    .map((line) => line.map(({ text }) => `%c${text.replaceAll("%", "%%")}`).join(""))
    .join("\n");
  console[method](template, ...content.flat().map(({ style }) => cssOf(style)));
}

/** A browser cannot follow `await`, so a scope ends when its function returns. */
function createScope(): Scope {
  let current: object | undefined;
  return {
    getStore: () => current,
    run(fields, work) {
      const outer = current;
      current = fields;
      try {
        return work();
      } finally {
        current = outer;
      }
    },
  };
}

export const platform: Platform = {
  env: () => undefined,
  columns: () => undefined,
  colorLevel: () => 0,
  setUpConsole() {},
  ids: () => ({}),
  shortPath: (place) => place,
  createScope,
  print,
  flush() {},
  showLive: () => undefined,
};

function refuse(): never {
  throw new SundryError("UNSUPPORTED", "Files, log queues and stdout need Node.");
}

export const openLogFile: typeof node.openLogFile = refuse;
export const openQueue: typeof node.openQueue = refuse;
export const writeStdout: typeof node.writeStdout = refuse;
export const joinQueue: typeof node.joinQueue = refuse;
export const logFolderIdentity: typeof node.logFolderIdentity = refuse;
export const stderrIdentity: typeof node.stderrIdentity = refuse;

export const blockOutput: typeof node.blockOutput = () => {};
