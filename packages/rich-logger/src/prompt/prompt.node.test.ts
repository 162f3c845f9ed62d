import { programFolder, runOnTerminal, runProgram, startNode } from "@test/program";
import { hasTools } from "@test/system";
import { describe, expect, test } from "vitest";

const program = (
  ...questions
) => `import { userInput, userInputWithTimeout } from "@sundry/rich-logger/prompt";
  const answers = await Promise.all([${questions}].map((answer) => answer.catch((error) => error.code)));
  console.log(JSON.stringify(answers));`;

const QUESTIONS = program(
  'userInput("Name")',
  'userInput("Port", { type: "integer", default: 80 })',
  'userInput("Sure?", { type: "boolean", default: true })',
  'userInput("Password", { hideInput: true })',
);

test("from a pipe, each question takes its own lines and asks again after a bad one", async () => {
  const { stdout, stderr } = await runProgram(QUESTIONS, { input: " Zoë \r\n80a\n443\n\n p w " });
  expect(JSON.parse(stdout)).toEqual(["Zoë", 443, true, " p w "]);
  expect(stderr).toBe(
    "Name: \nPort [80]: \nPlease enter a whole number.\nPort [80]: \nSure? [Y/n]: \nPassword: \n",
  );
});

test("at the end of the input there is the default, or an error", async () => {
  expect(JSON.parse((await runProgram(QUESTIONS)).stdout)).toEqual([
    "MISSING_INPUT",
    80,
    true,
    "MISSING_INPUT",
  ]);
});

test("a silent pipe times out, and does not keep the program alive", async () => {
  const source = program(
    'userInputWithTimeout("A", { timeoutSeconds: 0.05, default: "a" })',
    'userInputWithTimeout("B", { timeoutSeconds: 0.05 })',
  );
  const { result } = startNode(["main.mjs"], { cwd: programFolder({ "main.mjs": source }) });
  expect(JSON.parse((await result).stdout)).toEqual(["a", "TIMEOUT"]);
});

describe.skipIf(process.platform === "win32" || !hasTools("python3"))("on a terminal", () => {
  const run = (source, ...steps) =>
    runOnTerminal(["main.mjs"], { cwd: programFolder({ "main.mjs": source }), steps });

  test("answers can be edited or pasted together, and a hidden one is not shown", async () => {
    const { shown, isRestored } = await run(
      QUESTIONS,
      ["Name:", "Adx\x7fa\r"],
      ["Port", "1\rn\r"],
      ["Password:", "secret\r"],
    );
    expect(shown).toContain('["Ada",1,false,"secret"]');
    expect([shown.split("secret").length, isRestored]).toEqual([2, true]);
  });

  test("Ctrl-C restores the terminal and interrupts the program", async () => {
    expect(
      await run(program('userInput("Password", { hideInput: true })'), ["Password:", "ab\x03"]),
    ).toMatchObject({ status: -2, isRestored: true });
  });

  test("a timeout restores the terminal", async () => {
    expect(await run(program('userInputWithTimeout("A", { timeoutSeconds: 0.1 })'))).toMatchObject({
      shown: expect.stringContaining("TIMEOUT"),
      status: 0,
      isRestored: true,
    });
  });
});

test("the program ends once it has its answer, and can go on to read the rest", async () => {
  const start = (more) => {
    const cwd = programFolder({ "main.mjs": program('userInput("Name")') + more });
    const started = startNode(["main.mjs"], { cwd });
    started.child.stdin.write("Ada\n");
    return started;
  };
  expect(await start("").result).toMatchObject({ status: 0, stdout: '["Ada"]\n' });

  const { child, result } = start("for await (const rest of process.stdin) process.stdout.write(rest);");
  setTimeout(() => child.stdin.end("rest"), 1000);
  expect(await result).toMatchObject({ status: 0, stdout: '["Ada"]\nrest' });
});
