import { readFileSync } from "node:fs";
import { type FileHandle, open } from "node:fs/promises";
import { fileURLToPath, pathToFileURL } from "node:url";
import { quote } from "../error/describe-value.js";
import { ioError } from "../error/io-error.js";
import { SundryError } from "../error/sundry-error.js";
import { CHUNK_SIZE, rangeChunks } from "./range-chunks.js";
import type { FileAccess, OpenedInput, RangeSource } from "./types.js";

function pathOf(url: URL): string {
  if (url.protocol !== "file:") {
    throw new SundryError(
      "UNSUPPORTED",
      `Cannot read a URL that starts with ${url.protocol}, only file: URLs. Fetch it and pass the content.`,
      { reason: "unsupported-feature" },
    );
  }
  try {
    return fileURLToPath(url);
  } catch (cause) {
    throw new SundryError("INVALID_INPUT", `${quote(url.href)} is not the URL of a local file.`, {
      reason: "invalid-argument",
      cause,
    });
  }
}

type Fail = (cause: unknown) => never;

function fileRanges(handle: FileHandle, size: number, fail: Fail): RangeSource {
  return {
    size,
    async read(position, length) {
      const bytes = Buffer.allocUnsafeSlow(length);
      for (let filled = 0; filled < length; ) {
        const wanted = Math.min(length - filled, 2 ** 30);
        const { bytesRead } = await handle.read(bytes, filled, wanted, position + filled).catch(fail);
        if (bytesRead === 0) fail("the file became shorter while it was being read");
        filled += bytesRead;
      }
      return new Uint8Array(bytes.buffer);
    },
  };
}

async function* pipeChunks(handle: FileHandle, fail: Fail): AsyncGenerator<Uint8Array> {
  const buffer = new Uint8Array(CHUNK_SIZE);
  for (;;) {
    const { bytesRead } = await handle.read(buffer).catch(fail);
    if (bytesRead === 0) return;
    yield buffer.slice(0, bytesRead);
  }
}

async function openFile(url: URL): Promise<OpenedInput> {
  const path = pathOf(url);
  const fail: Fail = (cause) => {
    throw ioError(`read ${quote(path)}`, cause);
  };
  const handle = await open(path).catch(fail);
  const close = () => handle.close();
  const stats = await handle.stat().catch((cause) => close().then(() => fail(cause)));
  // Files under /proc claim a size of 0 and still have content.
  if (!stats.isFile() || stats.size === 0) return { chunks: () => pipeChunks(handle, fail), close };
  const ranges = fileRanges(handle, stats.size, fail);
  async function isRewritten(): Promise<boolean> {
    const { size, mtimeMs } = await handle.stat().catch(fail);
    return mtimeMs !== stats.mtimeMs && size <= stats.size;
  }
  return { ranges, chunks: () => rangeChunks(ranges), isRewritten, close };
}

export const files: FileAccess = {
  toUrl: (path) => pathToFileURL(path),
  readSync(url) {
    const path = pathOf(url);
    try {
      return readFileSync(path);
    } catch (cause) {
      throw ioError(`read ${quote(path)}`, cause);
    }
  },
  open: openFile,
};
