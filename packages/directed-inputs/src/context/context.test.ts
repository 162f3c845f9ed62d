import { sundryError } from "@test/errors";
import { expect, test } from "vitest";
import * as z from "zod";
import { DirectedInputsClass, getInputContext } from "../index.js";

test("getInput and decodeInput find, coerce and decode", () => {
  const job = new DirectedInputsClass({
    env: { APP_PORT: "80", APP_RULES: btoa('{"a":1}'), PORT: "1" },
    envPrefix: "APP_",
  });
  expect([
    job.getInput("port"),
    job.getInput("port", 1, { type: z.int() }),
    job.getInput("none", 5),
    job.getInput("none", undefined, { type: z.int() }),
  ]).toEqual(["80", 80, 5, undefined]);
  expect([
    job.decodeInput("rules", { decodeBase64: true, decodeJson: true }),
    job.decodeInput("none", { decodeJson: true, default: "x" }),
  ]).toEqual([{ a: 1 }, "x"]);
  expect(() => job.getInput("none", undefined, { required: true })).toThrow(
    sundryError("MISSING_INPUT", "APP_NONE"),
  );
});

test("stripEnvPrefix changes the context's keys, and not what a name finds", () => {
  const contexts = [false, true].map((stripEnvPrefix) =>
    getInputContext(new DirectedInputsClass({ env: { A_B: "1", C: "2" }, envPrefix: "A_", stripEnvPrefix })),
  );
  expect(
    contexts.map((context) => [
      context.inputs,
      context.get("b"),
      context.get("A_B"),
      context.get("c", "none"),
    ]),
  ).toEqual([
    [{ A_B: "1" }, "1", "1", "none"],
    [{ B: "1" }, "1", "1", "none"],
  ]);
  expect(new DirectedInputsClass({ env: { A: "1" }, fromEnvironment: false }).inputs).toEqual({});
});

test("merging is deep, and thawing goes back to the frozen snapshot", () => {
  const inputs = { db: { host: "a", ports: [1] } };
  const job = new DirectedInputsClass({ inputs, env: { MODE: "dev" } });
  const snapshot = job.freezeInputs();
  expect([
    Object.isFrozen(snapshot.db.ports),
    Object.isFrozen(inputs.db),
    getInputContext(job).frozen,
  ]).toEqual([true, false, true]);
  job.mergeInputs({ db: { user: "u" }, mode: "prod" });
  expect([job.getInput("db"), job.getInput("MODE")]).toEqual([{ host: "a", ports: [1], user: "u" }, "prod"]);
  expect([job.thawInputs(), getInputContext(job).frozen, inputs]).toEqual([
    snapshot,
    false,
    { db: { host: "a", ports: [1] } },
  ]);
});
