import { isSundryError } from "@sundry/core";
import { advise } from "./advice.js";
import { jobs } from "./jobs.js";

addEventListener(
  "message",
  async ({ data: { name, args } }: MessageEvent<{ name: keyof typeof jobs; args: unknown[] }>) => {
    try {
      postMessage({ result: await Reflect.apply(jobs[name], undefined, args) });
    } catch (error) {
      // Cloning an error would drop its position.
      const failure = isSundryError(error)
        ? { message: advise(error), line: error.line, column: error.column }
        : { message: String(error) };
      postMessage({ failure });
    }
  },
);
