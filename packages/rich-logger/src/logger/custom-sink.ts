import { isError } from "@sundry/core/internal";
import type { LogRecord } from "../record/log-record.js";
import type { Sink } from "../sink/types.js";
import { shared } from "../thread/shared.js";
import { describeThrown } from "../value/snapshot.js";
import type { LogSink } from "./options.js";
import { reportFailure } from "./report-failure.js";

/** The writes of async sinks that have not finished. None of these promises rejects. */
export const busySinks = () => shared("busy-sinks", () => new Set<Promise<unknown>>());

/** Keeps the caller's function from throwing into a log call, and from hearing what it logs itself. */
export function customSink(sink: LogSink, format: (record: LogRecord) => string): Sink {
  let [isBusy, hasFailed] = [false, false];
  function recover(): void {
    hasFailed = false;
  }
  function fail(error: unknown): void {
    if (hasFailed) return;
    hasFailed = true;
    reportFailure("write to a custom sink", isError(error) ? error : describeThrown(error));
  }
  function track(result: unknown): void {
    const done: Promise<unknown> = Promise.resolve(result)
      .then(recover, fail)
      .then(() => busySinks().delete(done));
    busySinks().add(done);
  }
  return {
    write(record) {
      if (isBusy) return;
      const text = format(record);
      isBusy = true;
      try {
        Object.freeze(record.context);
        const result = sink(Object.freeze(record), text);
        if (typeof Object(result).then === "function") track(result);
        else recover();
      } catch (error) {
        fail(error);
      }
      isBusy = false;
    },
  };
}
