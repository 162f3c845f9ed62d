import assert from "node:assert/strict";
import { readInputs } from "@sundry/directed-inputs";
import * as z from "zod";
import { compareGrowth, medianTimes } from "../harness/compare.js";
import { formatTime, isChosen, report } from "../harness/report.js";

const CALLS = 100;

/** Reads `count` inputs from `env`, which is filled up to ten times as many variables. */
function reader(count: number, env: Record<string, string | undefined>) {
  for (let index = 0; Object.keys(env).length < 10 * count || index < count; index++)
    env[`SOME_SETTING_${index}`] = String(index);
  const shape = Object.fromEntries(
    Array.from({ length: count }, (_, index) => [`someSetting${index}`, z.int()]),
  );
  return () => {
    for (let call = 0; call < CALLS; call++)
      assert.equal(readInputs(shape, { env })[`someSetting${count - 1}`], count - 1);
  };
}

const work = "`readInputs`, 20 inputs from a `process.env` of 200";
if (isChosen(work)) {
  const [total = 0] = await medianTimes([reader(20, process.env)]);
  const time = total / CALLS;
  report({
    work,
    against: "the clock",
    result: formatTime(time),
    target: { text: "under 1 ms", isMet: time < 1 },
    detail: "once warm",
  });
}

// Inputs times variables would be 100 times.
await compareGrowth({
  work: "100 reads of 200 inputs from 2,000",
  against: "20 from 200",
  small: reader(20, {}),
  large: reader(200, {}),
  most: 15,
});
