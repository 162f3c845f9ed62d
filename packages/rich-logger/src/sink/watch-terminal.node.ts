import type { ChildProcess } from "node:child_process";
import { fstatSync } from "node:fs";
import { consoleStream } from "./console-stream.node.js";
import { wrapMethod } from "./wrap-method.js";

export interface TerminalListener {
  /** Something else is about to write to the terminal. */
  before(): void;
  /** It has written. `isMidLine` is true where its line is known to be unfinished. */
  after(isMidLine?: boolean): void;
}

export interface TerminalWatch {
  /** Whether another process may write to the terminal at any moment: a child, or the reader of a pipe. */
  isShared(): boolean;
  stop(): void;
}

function isPipe(descriptor: number): boolean {
  const stats = fstatSync(descriptor, { bigint: true });
  return stats.isFIFO() || stats.isSocket();
}

/** A child has no stream for an output that it inherits. */
const mayWrite = (child: ChildProcess) =>
  child.pid !== undefined && child.exitCode === null && !child.signalCode && !(child.stdout && child.stderr);

function watchChildren({ before, after }: TerminalListener): TerminalWatch {
  const { subscribe, unsubscribe } = process.getBuiltinModule("node:diagnostics_channel");
  const { syncBuiltinESMExports } = process.getBuiltinModule("node:module");
  const childProcess = process.getBuiltinModule("node:child_process");
  // Only this undocumented list has the children that are already running.
  const handles = (process as { _getActiveHandles?(): unknown[] })._getActiveHandles?.() ?? [];
  let children = handles.filter((handle) => handle instanceof childProcess.ChildProcess);

  function onChild(message: unknown): void {
    before();
    children.push((message as { process: ChildProcess }).process);
    queueMicrotask(() => after());
  }
  subscribe("child_process", onChild);
  // That channel does not report the children that block.
  const restorers = (["spawnSync", "execSync", "execFileSync"] as const).map((name) =>
    wrapMethod(childProcess, name, (call) => {
      before();
      try {
        return call();
      } finally {
        after();
      }
    }),
  );
  syncBuiltinESMExports();
  return {
    isShared() {
      children = children.filter(mayWrite);
      return children.length > 0;
    },
    stop() {
      unsubscribe("child_process", onChild);
      for (const restore of restorers) restore();
      syncBuiltinESMExports();
    },
  };
}

/** Reports the writes that can be foreseen: those of the program, of its logger and of its children. */
export function watchTerminal(listener: TerminalListener): TerminalWatch {
  const { before, after } = listener;
  const children = watchChildren(listener);
  let hasFedPipe = false;

  const restorers = (["stdout", "stderr"] as const).flatMap((name) => {
    const [stream, records] = [process[name], consoleStream(name)];
    if (!stream.isTTY && !isPipe(records.descriptor)) return [];
    hasFedPipe ||= !stream.isTTY && stream.bytesWritten > 0;

    function watched(write: () => unknown, [chunk]: unknown[]): unknown {
      // A code for a colour or the cursor's look takes no room.
      const end = Buffer.from((chunk as string | undefined)?.slice?.(-100) ?? "")
        .toString()
        .replace(/\x1b\[[\d;?]*[mhl]/g, "");
      if (end === "") return write();
      before();
      const result = write();
      hasFedPipe ||= !stream.isTTY;
      after(stream.isTTY ? !end.endsWith("\n") : undefined);
      return result;
    }
    if (!stream.isTTY) records.printAbove = (text) => watched(() => records.send(text), [text]);
    return wrapMethod(stream, "write", watched);
  });
  return {
    isShared: () => children.isShared() || hasFedPipe,
    stop() {
      children.stop();
      for (const restore of restorers) restore();
    },
  };
}
