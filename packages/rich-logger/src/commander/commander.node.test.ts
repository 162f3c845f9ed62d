import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runProgram } from "@test/program";
import { expect, test } from "vitest";

const run = (line) =>
  runProgram(
    `import { Command } from "commander";
    import { getLogger } from "@sundry/rich-logger";
    import { addLoggerOptions } from "@sundry/rich-logger/commander";
    const program = addLoggerOptions(new Command());
    program.command("go").action(() => ["a", "b", "c"].forEach((name) => getLogger(name).info(name)));
    program.parse();`,
    { args: line.split(" ") },
  );

test("the flags set logging up before a subcommand's action", async () => {
  const { cwd, stderr } = await run(
    "go --logger-level error --logger-level-by-module a=debug --logger-level-by-module c=info --logger-rich --logger-verbose 1 --logger-filename x.log",
  );
  expect(stderr).toMatch(/^\S{8} INFO {5}a {2}\(pid \d+\)\n\S{8} INFO {5}c .*\n$/);
  expect(readFileSync(join(cwd, "logs/x.log"), "utf8")).toMatch(/\| a\n.*\| c\n$/);
});

test.each(["--logger-level loud", "--logger-verbose many", "--logger-level-by-module debug"])(
  "%s is a usage error",
  async (flags) => {
    expect(await run(`go ${flags}`)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(`^error: Option ${flags.split(" ")[0]} must .*\n$`),
    });
  },
);
