import { SundryError } from "@sundry/core";
import { ioError, quote, toText } from "@sundry/core/internal";
import { replaceFileSync } from "@sundry/core/internal/node";
import { inFile } from "../../format/any/decode-file.js";
import { readFile } from "../../node/read-file.js";
import { resolveLocalPath } from "../../node/resolve-local-path.js";
import type { ChangeFile } from "./change-file.portable.js";
import { encodeLike } from "./encode-like.js";

export const changeFile: ChangeFile = (path, edit, options) => {
  const target = resolveLocalPath(path, options);
  const old = readFile(target, { as: "bytes" });
  const content = inFile(target, () => {
    const decoded = toText(old, options);
    const text = edit(decoded.text);
    return text === decoded.text ? undefined : encodeLike(old, decoded, text);
  });
  if (!content) return false;
  if (Buffer.compare(old, readFile(target, { as: "bytes" })) !== 0)
    throw new SundryError(
      "IO",
      `Cannot write ${quote(target)}: it changed while it was being edited. Try again.`,
      { reason: "file-changed" },
    );
  try {
    replaceFileSync(target, content);
  } catch (cause) {
    throw ioError(`write ${quote(target)}`, cause);
  }
  return true;
};
