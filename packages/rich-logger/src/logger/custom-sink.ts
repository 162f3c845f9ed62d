import { isError, isPromise } from "@sundry/core/internal";
import type { LogRecord } from "../record/log-record.js";
import type { Sink } from "../sink/types.js";
import { describeThrown } from "../value/snapshot.js";
import type { LogSink } from "./options.js";
import { reportFailure } from "./report-failure.js";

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
  return {
    write(record) {
      if (isBusy) return;
      isBusy = true;
      try {
        Object.freeze(record.context);
        const result = sink(Object.freeze(record), format(record));
        if (isPromise(result)) result.then(recover, fail);
        else recover();
      } catch (error) {
        fail(error);
      }
      isBusy = false;
    },
  };
}
