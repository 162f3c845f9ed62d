import type { SundryError } from "@sundry/core";
import { jobs } from "./jobs.js";

addEventListener(
  "message",
  async ({ data: { name, args } }: MessageEvent<{ name: keyof typeof jobs; args: unknown[] }>) => {
    try {
      postMessage({ result: await Reflect.apply(jobs[name], undefined, args) });
    } catch (error) {
      // Cloning an error would drop its position.
      const { message, line, column } = error as SundryError;
      postMessage({ failure: { message, line, column } });
    }
  },
);
