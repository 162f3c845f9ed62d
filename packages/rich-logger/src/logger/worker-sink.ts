import { joinQueue, logFolderIdentity, streamIdentity } from "#platform";
import { parseRotation } from "../sink/parse-rotation.js";
import type { Sink, StreamName } from "../sink/types.js";
import type { LogQueue, SharedOutputs } from "./options.js";
import { consoleSink, fileSink, mayWait } from "./outputs.js";
import { defaultConfig } from "./state.js";

/** The parent's file, unless this worker sees another folder there, or may not open it. */
function openParentFile({ layout, file }: SharedOutputs): Sink | undefined {
  if (!file?.folderIdentity || file.folderIdentity !== logFolderIdentity(file.path)) return undefined;
  const rotation = parseRotation(file.rotation, Number(file.retention));
  try {
    return fileSink(layout, { filename: file.path, folder: ".", rotation });
  } catch {
    return undefined;
  }
}

/** Writes to the parent's file and stream itself, so that no end of either side loses a record, and queues the rest. */
export function workerSink(queue: LogQueue): Sink & { readonly stream: StreamName } {
  const { outputs } = queue;
  const file = outputs && openParentFile(outputs);
  const stream = (["stdout", "stderr"] as const).find(
    (name) => outputs?.[name] && outputs[name] === streamIdentity(name),
  );
  const screen = outputs && stream && consoleSink(outputs.layout);
  const written = { file: Boolean(file), console: Boolean(screen) };
  const needsParent =
    !outputs ||
    outputs.hasCustomSinks ||
    Boolean(outputs.file && !file) ||
    (outputs.printsToConsole && !screen);
  const ownStderr = defaultConfig();
  const parent = joinQueue(queue, (record) => screen || ownStderr.write(record));
  return {
    // A stdout that is not the parent's may carry this worker's results.
    stream: stream ?? "stderr",
    write(record) {
      file?.write(record);
      if (!parent.hasParent()) {
        if (stream === "stdout") screen?.write(record);
        else if (screen || needsParent) ownStderr.write(record);
        return;
      }
      screen?.write(record);
      if (needsParent)
        parent.send({ ...record, written }, Boolean(outputs && mayWait(outputs.layout, record)));
    },
    close: () => file?.close?.(),
  };
}
