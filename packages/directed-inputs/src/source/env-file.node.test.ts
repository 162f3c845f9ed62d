import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { sundryError } from "@test/errors";
import { runProgram } from "@test/program";
import { scratchFolder } from "@test/system";
import dotenv from "dotenv";
import dotenvExpand from "dotenv-expand";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { DirectedInputsClass, readInputs } from "../index.js";
import { parseEnvFile } from "./parse-env-file.js";

function saved(content) {
  const path = join(scratchFolder(), "file");
  writeFileSync(path, content);
  return path;
}

describe("envFile", () => {
  test("is read as dotenv reads it", () => {
    const piece = fc.constantFrom(
      "a",
      "b c",
      " ",
      "#",
      "=",
      "$x",
      "\\n",
      "\\",
      "é",
      "'",
      '"',
      "`",
      '\\"',
      ":",
    );
    const text = fc.array(piece, { maxLength: 5 }).map((parts) => parts.join(""));
    const value = fc.oneof(
      text,
      fc
        .tuple(fc.constantFrom(..."'\"`"), text, fc.constantFrom("", "\nx", "\nK=1"))
        .map(([quote, inner, more]) => quote + inner + more + quote),
    );
    const line = fc.oneof(
      fc.constantFrom("", "  ", "# A=1", "  # c", "no value", "[section]"),
      fc
        .tuple(
          fc.constantFrom("", " ", "\t", "export ", "export  "),
          fc.constantFrom("A", "b_1", "c.d-e"),
          fc.constantFrom("=", " = ", ": "),
          value,
          fc.constantFrom("", " ", " # note", "#note"),
        )
        .map((parts) => parts.join("")),
    );
    fc.assert(
      fc.property(fc.array(line), fc.constantFrom("\n", "\r\n", "\r"), (lines, end) => {
        const variables = parseEnvFile(lines.join(end), () => {});
        expect(Object.fromEntries(Array.from(variables, ([name, { value }]) => [name, value]))).toEqual(
          dotenv.parse(lines.join(end)),
        );
      }),
      { numRuns: 2000 },
    );
  });

  test.each(["utf8", "utf16le"])("may be %s with a BOM and CRLF", (encoding) => {
    const envFile = saved(Buffer.from('\ufeffexport PORT=80 # web\r\n  \r\nNAME="Käse #1"\r\n', encoding));
    expect(readInputs({ port: z.int(), name: z.string() }, { env: {}, envFile })).toEqual({
      port: 80,
      name: "Käse #1",
    });
  });

  test("ranks below the environment and above inputs, the first file first, and may be missing", () => {
    const folder = scratchFolder();
    mkdirSync(join(folder, ".env"));
    const envFile = [
      join(folder, "none"),
      join(folder, ".env"),
      saved("X_A=1\nX_B=1"),
      saved("X_B=2\nX_C=2\nD=2"),
    ];
    const shape = { a: z.string(), b: z.string(), c: z.string(), d: z.string() };
    const options = { envPrefix: "X_", env: { X_A: "env" }, envFile, inputs: { c: "inputs", d: "inputs" } };
    expect(readInputs(shape, options)).toEqual({ a: "env", b: "1", c: "2", d: "inputs" });
  });

  test("is named in an error", () => {
    const envFile = saved("PORT=80a");
    expect(() => readInputs({ port: z.int() }, { env: {}, envFile })).toThrow(
      sundryError("INVALID_INPUT", `PORT in "${envFile}"`),
    );
    const legacy = saved(Buffer.from("A=1\nB=\xcf\xf0\xe8\xe2\xe5\xf2", "latin1"));
    expect(() => readInputs({ a: z.int() }, { env: {}, envFile: legacy })).toThrow(
      sundryError("INVALID_INPUT", `${legacy}" as text`, { line: 2 }),
    );
    expect(() => readInputs({}, { envFile: true })).toThrow(sundryError("INVALID_OPTION", "envFile"));
  });

  test("is found from the working directory, and leaves the environment alone", async () => {
    const { stdout } = await runProgram(
      `import { DirectedInputsClass } from "@sundry/directed-inputs";
      console.log(new DirectedInputsClass({ envFile: ".env" }).getInput("fromFile"), process.env.FROM_FILE);`,
      { files: { ".env": "FROM_FILE=yes" } },
    );
    expect(stdout).toBe("yes undefined\n");
  });
});

/** All variables of `.env` files, and the warnings about them. */
function load(texts, options) {
  const warnings = [];
  const envFile = [texts].flat().map(saved);
  const { inputs } = new DirectedInputsClass({
    env: {},
    envFile,
    onDiagnostic: (found) => warnings.push(found),
    ...options,
  });
  return { inputs, warnings, reasons: warnings.map(({ reason, line }) => `${reason} ${line}`) };
}

describe("a line that may be misread", () => {
  test.each([
    ["A=hunter2#hunter2", "comment-in-value", "hunter2"],
    ["A=#hunter2", "comment-in-value", undefined],
    ["A= #hunter2", "comment-in-value", undefined],
    ["A hunter2", "skipped-line", undefined],
    ["A:hunter2", "skipped-line", undefined],
    ['A="hunter2', "unclosed-quote", '"hunter2'],
    ["A=${hunter2}", "unexpanded-variable", "${hunter2}"],
    ['A="hunter2/$HOME"', "unexpanded-variable", "hunter2/$HOME"],
  ])("%s gives a warning with its line, and without its text", (line, reason, value) => {
    const { inputs, warnings, reasons } = load(`KEY='1\r\n2'\r\n\r\n${line}\r\n`);
    expect([inputs.A, reasons]).toEqual([value, [`${reason} 4`]]);
    expect(warnings[0].message).toContain("line 4");
    expect(JSON.stringify(warnings)).not.toContain("hunter2");
  });

  test.each(["A=a # b", "A= # b", "A=a #b", 'A="a#b"#c', "A='${B}'", "A=$2b$10$abcDEF", "A=5$", " # c"])(
    "%s gives none",
    (line) => expect(load(line).warnings).toEqual([]),
  );

  test("a file of another kind gives a few warnings only", () => {
    expect(load("text\n".repeat(500)).reasons.slice(19)).toEqual(["skipped-line 20", "too-many-warnings 21"]);
  });

  test("with no listener, the host is warned", async () => {
    const { stderr } = await runProgram(
      `import { DirectedInputsClass } from "@sundry/directed-inputs";
      new DirectedInputsClass({ envFile: ".env" }).getInput("noSuchInput");`,
      { files: { ".env": "PORT 8080" } },
    );
    expect(stderr).toContain('SundryWarning: In ".env", line 1 sets no variable');
  });
});

describe("expand", () => {
  test("gives what dotenv-expand gives", () => {
    const env = { SET: "s", EMPTY: "" };
    const name = fc.constantFrom("SET", "EMPTY", "UNSET", "FIRST");
    const { text } = fc.letrec((tie) => ({
      text: fc.array(tie("piece"), { maxLength: 3 }).map((pieces) => pieces.join("")),
      piece: fc.oneof(
        { maxDepth: 2 },
        fc.constantFrom("a", "://", "-", "1.", "@"),
        name.map((found) => `$${found}/`),
        name.map((found) => `\${${found}}`),
        fc
          .tuple(name, fc.constantFrom(":-", "-", ":+", "+"), tie("text"))
          .map((parts) => `\${${parts.join("")}}`),
      ),
    }));
    fc.assert(
      fc.property(
        text,
        fc.constantFrom("", "\\$SET", "\\${SET}", "$", "$1"),
        fc.constantFrom("", '"'),
        (value, end, quote) => {
          const file = `FIRST=f$SET\nA=${quote}${value}${end}${quote}`;
          const { parsed } = dotenvExpand.expand({ parsed: dotenv.parse(file), processEnv: { ...env } });
          expect(load(file, { env, expand: true, allowEmpty: true }).inputs.A).toBe(parsed.A);
        },
      ),
      { numRuns: 500, seed: 1 },
    );
  });

  test.each([
    ["A=$B\nB=$C\nC=c", {}, "c"],
    ["B=file\nA=$B", { B: "env" }, "env"],
    [["B=local", "B=shared\nA=$B"], {}, "local"],
    [["A=$A+", "A=a"], {}, "a+"],
    ["A='$B'", { B: "b" }, "$B"],
    ["A=$B", { B: "p$C$&" }, "p$C$&"],
    ["A=$(echo x)", {}, "$(echo x)"],
    ["A=${toString:-d}", {}, "d"],
  ])("%j with %j is %s", (texts, env, value) => {
    expect(load(texts, { env, expand: true })).toMatchObject({ inputs: { A: value }, warnings: [] });
  });

  test("warns of a variable that is not set, or that leads back to itself", () => {
    const { inputs, reasons, warnings } = load("A=pa$hunter2\nB=b$C\nC=c$B", { expand: true });
    expect([inputs.A, reasons]).toEqual(["pa", ["unset-variable 1", "unset-variable 3"]]);
    expect(JSON.stringify(warnings)).not.toContain("hunter2");
  });

  test("an error shows no value that a reference may have brought", () => {
    const call = () =>
      readInputs({ n: z.int() }, { env: { TOKEN: "hunter2" }, envFile: saved("N=$TOKEN"), expand: true });
    expect(call).toThrow(sundryError("INVALID_INPUT", "the variable N"));
    expect(call).not.toThrow("hunter2");
  });

  test("as false keeps the text, with no warning", () => {
    expect(load("A=$HOME", { expand: false })).toMatchObject({ inputs: { A: "$HOME" }, warnings: [] });
  });

  test.each([[(index) => `V${index + 1}=x$V${index}$V${index}`], [(index) => `V${index}=$V${index + 1}`]])(
    "refuses a file that grows without end (%#)",
    (line) => {
      const text = Array.from({ length: 300 }, (_, index) => line(index)).join("\n");
      expect(() => load(text, { expand: true })).toThrow(sundryError("LIMIT_EXCEEDED"));
    },
  );
});

describe("fromFiles", () => {
  const read = (env, shape = { dbPassword: z.string() }) => readInputs(shape, { env, fromFiles: true });

  test.each([
    ["s3cret\n", "s3cret"],
    [" s \r\n", " s "],
    ["a\nb\n\n", "a\nb\n"],
    ["", ""],
  ])("a file that holds %j gives %j", (content, dbPassword) => {
    expect(read({ DB_PASSWORD_FILE: saved(content) })).toEqual({ dbPassword });
  });

  test("is off by default, and serves a nested field and a class", () => {
    const env = { DB_PORT_FILE: saved("5432\n") };
    expect(readInputs({ dbPort: z.int().optional() }, { env })).toEqual({});
    expect(read(env, { db: z.object({ port: z.int() }) })).toEqual({ db: { port: 5432 } });
    expect(new DirectedInputsClass({ env, fromFiles: true }).getInput("dbPort")).toBe("5432");
  });

  test("serves a name with other word breaks", () => {
    expect(read({ GITHUB_TOKEN_FILE: saved("s") }, { gitHubToken: z.string() })).toEqual({
      gitHubToken: "s",
    });
  });

  test("leaves a variable to the input of that name", () => {
    const shape = { log: z.boolean(), logFile: z.string() };
    expect(read({ LOG: "1", LOG_FILE: "app.log" }, shape)).toEqual({ log: true, logFile: "app.log" });
    expect(read({ LOG_FILE: "app.log" }, { log: z.object({ file: z.string() }) })).toEqual({
      log: { file: "app.log" },
    });
  });

  test.each([
    [() => ({ PIN: "hunter2", PIN_FILE: saved("1") }), "Set only one of PIN and PIN_FILE."],
    [() => ({ PIN_FILE: "/hunter2" }), "PIN_FILE names. It cannot be read: no such file or directory."],
    [() => ({ PIN_FILE: saved("hunter2") }), "PIN_FILE names. Expected: integer."],
  ])("a fault is an error that shows no secret (%#)", (env, message) => {
    const call = () => read(env(), { pin: z.int().default(1) });
    expect(call).toThrow(sundryError("INVALID_INPUT", message));
    expect(call).not.toThrow("hunter2");
  });
});
