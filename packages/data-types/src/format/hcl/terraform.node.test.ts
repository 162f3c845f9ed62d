import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { testDataFolder } from "@test/environment";
import { hasTools, scratchFolder } from "@test/system";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { decodeHcl2, encodeHcl2 } from "../../index.js";

const folder = join(testDataFolder ?? "", "conformance/hcl");
const files = testDataFolder
  ? readdirSync(folder, { recursive: true }).filter((path) => path.includes("."))
  : [];

const terraform = (args, options) =>
  spawnSync("terraform", args, {
    encoding: "utf8",
    env: { ...process.env, CHECKPOINT_DISABLE: "1" },
    ...options,
  });

/** The lines that open a block. Formatted files have no other line that ends in a brace without `=` or `(`. */
const blockLines = (text) => text.match(/^ *[\w-]+(?: "[^"]*")* \{/gm)?.sort();

describe.skipIf(!testDataFolder)("real Terraform modules", () => {
  test.for(files)("%s is encoded to the same value and the same blocks", (path) => {
    const source = readFileSync(join(folder, path), "utf8");
    const value = decodeHcl2(source);
    expect(decodeHcl2(encodeHcl2(value))).toEqual(value);
    expect(blockLines(encodeHcl2(value))).toEqual(blockLines(source.replace(/\/\*[\s\S]*?\*\/$/gm, "")));
  });

  test.runIf(hasTools("terraform"))("terraform fmt changes none of the 37", () => {
    const cwd = scratchFolder();
    for (const [index, path] of files.entries())
      writeFileSync(join(cwd, `${index}.tf`), encodeHcl2(decodeHcl2(readFileSync(join(folder, path)))));
    expect(files).toHaveLength(37);
    expect(terraform(["fmt", "-check", "-diff"], { cwd })).toMatchObject({
      stdout: "",
      status: 0,
    });
  });
});

test.runIf(hasTools("terraform"))(
  "Terraform reads hand-built data as the same values, and leaves its layout alone",
  () => {
    const value = {
      texts: ['a "b" \\ \t é😀\0', "echo ${HOME:-x} $${", "100%{", "$", ""],
      script: "#!/bin/sh\n\n  echo \\n\n",
      map: { for: 1, "a b": [-1.5, null, true], é: { nested: [{ a: {} }, []] } },
    };
    const cwd = scratchFolder();
    writeFileSync(join(cwd, "main.tf"), encodeHcl2({ locals: [{ value }] }));
    expect(terraform(["fmt", "-check", "-diff"], { cwd })).toMatchObject({ stdout: "", status: 0 });
    const { stdout } = terraform(["console"], { cwd, input: "base64encode(jsonencode(local.value))" });
    expect(JSON.parse(Buffer.from(JSON.parse(stdout), "base64"))).toEqual(value);
  },
);

test.runIf(hasTools("terraform"))(
  "a heredoc with ~ keeps its value through JSON, and a quoted string stays quoted",
  () => {
    const line = fc
      .tuple(
        fc.constantFrom("", "  ", "    ", "      "),
        fc.constantFrom(
          "",
          "a",
          "- ${1}",
          "${2 ~}",
          "${~ 3} b",
          "c ${~ 4 ~} ",
          "%{ if true ~}\n    d\n  %{ endif ~}",
        ),
      )
      .map((parts) => `${parts.join("")}\n`);
    const heredocs = fc
      .sample(fc.array(line, { minLength: 1, maxLength: 5 }), { seed: 1, numRuns: 300 })
      .map((lines) => `<<-EOT\n${lines.join("")}EOT\n`);
    const evaluate = (source) => {
      const cwd = scratchFolder();
      writeFileSync(join(cwd, "main.tf"), source);
      const { stdout } = terraform(["console"], { cwd, input: "base64encode(jsonencode(local.all))" });
      return JSON.parse(Buffer.from(JSON.parse(stdout), "base64"));
    };
    const source = `locals {\nall = [${heredocs.join(",")}]\n}`;
    expect(evaluate(encodeHcl2(structuredClone(decodeHcl2(source))))).toEqual(evaluate(source));
    const quoted = 'a = "${1 ~}\\n  b\\n"\n';
    expect(encodeHcl2(decodeHcl2(quoted))).toBe(quoted);
  },
);
