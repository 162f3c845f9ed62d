import { hostProcess, needsNode } from "@sundry/core/internal";
import type { Level } from "../record/level.js";
import { chosenStream } from "../sink/chosen-stream.js";
import { writeAll } from "../sink/write-all.js";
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

/** On a server the method decides the stream: only `warn` and `error` write to stderr. */
function methodFor(level: Level): "log" | "debug" | "info" | "warn" | "error" {
  const isServer = hostProcess()?.stderr;
  if (isServer && chosenStream().name === "stdout") return "log";
  return level === "warning" ? "warn" : level === "critical" || isServer ? "error" : level;
}

export const setUpConsole: typeof node.setUpConsole = ({ stream }) => {
  chosenStream().name = stream;
};

function print(content: readonly Line[] | string, level: Level): void {
  const method = methodFor(level);
  if (typeof content === "string") {
    console[method](content);
    return;
  }
  const template = content
    .map((line) => line.map(({ text }) => `%c${text.replaceAll("%", "%%")}`).join(""))
    .join("\n");
  console[method](template, ...content.flat().map(({ style }) => cssOf(style)));
}

/** A browser cannot follow `await`, so there a scope ends when its function returns. */
function createScope(): Scope {
  const { AsyncLocalStorage } = hostProcess()?.getBuiltinModule?.("async_hooks") ?? (globalThis as never);
  if (AsyncLocalStorage) return new AsyncLocalStorage<object>();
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

export const showLive: typeof node.showLive = () => undefined;

export const platform: Platform = {
  env: (name) => hostProcess()?.env?.[name] || undefined,
  columns: () => undefined,
  colorLevel: () => 0,
  ids: () => ({}),
  shortPath: (place) => place,
  createScope,
  print,
  flush() {},
};

function refuse(): never {
  throw needsNode("A log file or queue");
}

export const openLogFile: typeof node.openLogFile = refuse;
export const openQueue: typeof node.openQueue = refuse;
export const joinQueue: typeof node.joinQueue = refuse;
export const logFolderIdentity: typeof node.logFolderIdentity = refuse;
export const streamIdentity: typeof node.streamIdentity = refuse;

export { blockOutput } from "../sink/block-output.js";

export const writeStdout: typeof node.writeStdout = (text) => {
  const fs = hostProcess()?.getBuiltinModule?.("fs");
  if (!fs) throw needsNode("Writing to stdout", " Pass { exitOnCompletion: false }.");
  writeAll(fs.writeSync, 1, new TextEncoder().encode(text));
};

export const inheritSecrets: typeof node.inheritSecrets = () => undefined;
export const passOnKeys: typeof node.passOnKeys = () => {};
export const passOnValues: typeof node.passOnValues = () => {};
export const publishSecrets: typeof node.publishSecrets = refuse;
export const followSecrets: typeof node.followSecrets = refuse;
export const sealSecrets: typeof node.sealSecrets = refuse;
