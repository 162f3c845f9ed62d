import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { programFolder, runOnTerminal } from "@test/program";
import { hasTools } from "@test/system";
import { describe, expect, onTestFinished, test } from "vitest";

const IMPORTS = `import { execSync, spawn } from "node:child_process";
  import { once } from "node:events";
  import { writeSync } from "node:fs";
  import { setTimeout as wait } from "node:timers/promises";
  import { getLogger, initLogger, progress } from "@sundry/rich-logger";
  import { userInput } from "@sundry/rich-logger/prompt";
  const log = getLogger();
  const until = (key) => new Promise((resolve) => process.stdin.on("keypress", (typed) => typed === key && setImmediate(resolve)));`;
const BARS = 'const bars = [progress("A", { total: 20 }), progress("B", { total: 20 })];';
const work = (step = "") =>
  `for (let n = 0; n < 20; n++) { for (const bar of bars) bar.advance(); ${step}; await wait(20); }`;
const LINES = Array.from({ length: 20 }, (_, n) => `line ${n}`);
const PRINT = "for n in $(seq 0 19); do echo line $n; sleep 0.02; done";
const KILL = 'process.kill(process.pid, "SIGKILL");';

const isBar = (row) => /^[AB] [━─]+ +\d+%/.test(row);
const matching = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));
const folderOf = (source) => programFolder({ "main.mjs": IMPORTS + source });
const run = (source, { pipe = "", ...options } = {}) =>
  runOnTerminal(["-c", `${pipe ? "" : "exec"} "$0" main.mjs ${pipe}`, process.execPath], {
    command: "sh",
    cwd: folderOf(source),
    rows: 10,
    ...options,
  });

describe.skipIf(process.platform === "win32" || !hasTools("python3"))("on a terminal", () => {
  test.each([
    ["under tee", BARS + work('console.log("line", n)'), "| tee copy"],
    [
      "under tee, in halves",
      BARS + work('process.stdout.write("line "); await wait(5); console.log(n)'),
      "| tee copy",
    ],
    [
      "beside a child",
      `${BARS} const end = once(spawn("sh", ["-c", "${PRINT}"], { stdio: "inherit" }), "exit"); ${work()} await end;`,
    ],
    [
      "beside an earlier child",
      `const end = once(spawn("sh", ["-c", "${PRINT}"], { stdio: "inherit" }), "exit"); ${BARS + work()} await end;`,
    ],
    ["beside a child that blocks", BARS + work('execSync("echo line " + n, { stdio: "inherit" })')],
    [
      "beside a child that ends no line",
      BARS + work(`execSync("printf 'line %s' " + n, { stdio: "inherit" })`),
    ],
  ])("two bars %s leave every line as it was written", async (_, source, pipe) => {
    const { screen } = await run(source, { pipe });
    expect(screen.filter((row) => row && !isBar(row))).toEqual(LINES);
    expect(screen.slice(-3)).toEqual(matching(/^A ━+ 100%/, /^B ━+ 100%/, /^$/));
  });

  test.each(["\\n", ""])("a write that cannot be foreseen is not erased (line end: '%s')", async (end) => {
    const { screen } = await run(BARS + work(`writeSync(1, "line " + n + ";${end}")`));
    expect(screen.flatMap((row) => row.match(/^line \d+(?=;)/) ?? [])).toEqual(LINES);
  });

  test("while a child runs the bars are printed as lines, and afterwards they are live again", async () => {
    const { screen } = await run(`${BARS}
      const child = spawn("cat", { stdio: ["pipe", "inherit", "inherit"] });
      Date.now = ((now) => () => now + 1100)(Date.now());
      bars[0].update(5);
      child.stdin.end("child\\n");
      await once(child, "exit");
      bars[0].update(10); bars[0].update(15); ${KILL}`);
    expect(screen).toEqual(matching(/^A .* 25%/, /^B /, /^child$/, /^A .* 75%/, /^B /));
  });

  test.each([
    ["a record", 'log.warning("note")', {}, /note$/],
    ["console.log", 'console.log("note")', {}, /^note$/],
    ["a record, and an answer that wraps", 'log.warning("note")', { columns: 7 }, /note$/],
  ])("a prompt is drawn again after %s, with its answer and cursor", async (_, print, options, note) => {
    const { screen } = await run(
      `console.log("first"); until("d").then(() => ${print}); console.log(await userInput("Name"));`,
      {
        steps: [
          ["Name:", "Aa!\x1b[D\x1b[Dd"],
          ["Ada!", "#"],
          ["#", "\r"],
        ],
        ...options,
      },
    );
    const asked = options.columns ? ["Name: A", "d#a!"] : ["Name: Ad#a!"];
    expect([
      screen[0],
      screen.slice(1, -2 - asked.length).join(""),
      ...screen.slice(-2 - asked.length),
    ]).toEqual(["first", expect.stringMatching(note), ...asked, "Ad#a!", ""]);
    expect(screen.join("").split("Name")).toHaveLength(2);
  });

  test("a hidden answer stays hidden when its prompt is drawn again above the bars", async () => {
    const { screen, shown } = await run(
      `${BARS} until("t").then(() => { log.warning("note"); ${KILL} }); await userInput("Key", { hideInput: true });`,
      { steps: [["Key:", "secret"]] },
    );
    expect([screen, shown.includes("secret")]).toEqual([matching(/note$/, /^Key:$/, /^A /, /^B /), false]);
  });

  const ANSWER = "a long answer that will not fit into one row";
  const narrowing = (
    asks,
  ) => `console.log("first\\n".repeat(7) + "first"); ${BARS} ${asks ? 'userInput("Name");' : ""}
    setInterval(() => {}, 1000);
    await once(process.stderr, "resize"); await wait(300); log.warning("note"); await wait(100);`;
  const narrowed = (asks) =>
    matching(
      ...Array(8).fill(/^first$/),
      /WARNING/,
      /note$/,
      ...(asks ? [/^Name: a long/, /one row$/] : []),
      /^A .*0%/,
      /^B .*0%/,
    );

  test.each([false, true])("a narrowed xterm.js keeps no stale row (prompt: %s)", async (asks) => {
    const steps = asks
      ? [
          ["Name:", ANSWER],
          ["one row", 35],
        ]
      : [["B ", 35]];
    expect((await run(narrowing(asks) + KILL, { steps, rows: 20 })).screen).toEqual(narrowed(asks));
  });

  test.skipIf(!hasTools("tmux")).each([false, true])(
    "a narrowed tmux keeps no stale row (prompt: %s)",
    async (asks) => {
      const cwd = folderOf(narrowing(asks));
      const tmux = (...args) =>
        execFileSync("tmux", ["-u", "-f", "/dev/null", "-S", join(cwd, "socket"), ...args], {
          cwd,
          encoding: "utf8",
        });
      const screen = () => tmux("capture-pane", "-p", "-S", "-").trimEnd().split("\n");
      const eventually = (read) => expect.poll(read, { timeout: 10_000 });
      tmux("new-session", "-d", "-x", "80", "-y", "20", process.execPath, "main.mjs");
      onTestFinished(() => tmux("kill-session"));
      await eventually(() => screen().length).toBe(asks ? 11 : 10);
      if (asks) tmux("send-keys", "-l", ANSWER);
      await eventually(() => screen()[8]).toContain(asks ? ANSWER : "A ");
      tmux("resize-window", "-x", "35");
      await eventually(screen).toEqual(narrowed(asks));
    },
  );
});
