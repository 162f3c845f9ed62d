import { sundryError } from "@test/errors";
import fc from "fast-check";
import { expect, test } from "vitest";
import { decodeHcl2, deepMerge, encodeHcl2, hclBlock } from "../../index.js";

const attribute = (source) => decodeHcl2(`x = ${source}\n`).x;

test.each([
  ["-1.5e3", -1500],
  ["-12345678901234567890", -12345678901234567890n],
  ['[true, null, "a\\n\\u00e9\\U0001F600",]', [true, null, "a\né😀"]],
  [
    '{ a = 1, "b c" : [a.b]\n (k) = 2, 3 = 4, null = 5 }',
    { a: 1, "b c": ["${a.b}"], "${(k)}": 2, 3: 4, null: 5 },
  ],
  [
    '"a ${f("}", "\\"")} $${b} %{ if c ~} d %{ else } e %{ endif }"',
    'a ${f("}", "\\"")} $${b} %{ if c ~} d %{ else } e %{ endif }',
  ],
  ['"\\u0024{a} \\u0024${b}"', '$${a} ${"$"}${b}'],
  ['<<EOT\n  a \\n "\nEOT', '  a \\n "\n'],
  ["<<-EOT\n    a\n\n  ${b}\n  EOT", "  a\n\n${b}\n"],
  ["<<EOT\nEOT", ""],
  ["1 # note", 1],
  ["/* note */ [ // note\n 1 ]", [1]],
])("%s is plain data", (source, value) => expect(attribute(source)).toEqual(value));

test.each([
  "a.b[0].*.c[*].d.0",
  "-a + 2 * !b % 3 >= 1 && c || d",
  "a ? b : c ? 1 : 2",
  "(\n  a ?\n  b : c\n)",
  "f(a, [1]...)",
  "provider::time::parse(a,\n)",
  "[for k, v in m : v if k != 1]",
  "{\n for k, v in m :\n k => v...\n}",
  "[1, 2][0]",
  "{ a = 1, a = 2 }",
  "3.14159265358979323846",
  "f(<<EOT\na\nEOT\n)",
])("%j stays an expression, and is written back", (source) => {
  expect(attribute(source)).toBe(`\${${source}}`);
  expect(encodeHcl2({ x: attribute(source) })).toBe(`x = ${source}\n`);
});

test("Terraform's block types are blocks in hand-built data", () => {
  const value = {
    locals: [{ region: "us-east-1" }],
    resource: [{ aws_s3_bucket: { logs: { bucket: "b" } } }],
  };
  const text =
    'locals {\n  region = "us-east-1"\n}\n\nresource "aws_s3_bucket" "logs" {\n  bucket = "b"\n}\n';
  expect(encodeHcl2(value)).toBe(text);
  expect(decodeHcl2(text)).toStrictEqual(value);
  expect(JSON.stringify(decodeHcl2(text))).toBe(JSON.stringify(value));
});

test("the shape of Terraform's JSON syntax gives blocks too", () => {
  expect(encodeHcl2({ variable: { a: {}, b: { validation: [{}] } } })).toBe(
    'variable "a" {}\n\nvariable "b" {\n  validation {}\n}\n',
  );
});

test("hclBlock marks any other block", () => {
  const value = { rule: [hclBlock({ port: 80 }, 'a "b"')], list: [{ port: 80 }] };
  expect(encodeHcl2(value)).toBe(
    'rule "a \\"b\\"" {\n  port = 80\n}\n\nlist = [\n  {\n    port = 80\n  },\n]\n',
  );
  expect(decodeHcl2(encodeHcl2(value))).toEqual(value);
});

const FILE = `data = [{
  a = merge(
    b,
  )
}]

module "m" {
  providers = { aws.east = aws.a }
  script    = <<-SH
      %{~if a~}
    echo
      %{~endif~}
  SH
  tags = {
    "Name"     = "a"
    "\${var.k}" = 1
  }

  rule {
    port = 1
  }

  rule {}
}
`;

test("a decoded file is written back with the same blocks, attributes and heredocs", () => {
  expect(encodeHcl2(decodeHcl2(FILE))).toBe(FILE);
  expect(encodeHcl2({ ...decodeHcl2(FILE) })).toBe(FILE);
  expect(encodeHcl2(deepMerge({}, decodeHcl2(FILE)))).toBe(FILE);
});

test("blocks stay blocks when their list is filtered or added to", () => {
  const { rule } = decodeHcl2("rule {\n a = 1\n}\nrule {\n a = 2\n}");
  expect(encodeHcl2({ rule: [...rule.slice(1), { a: 3 }] })).toBe(
    "rule {\n  a = 2\n}\n\nrule {\n  a = 3\n}\n",
  );
});

test("lines of text become a heredoc", () => {
  expect(encodeHcl2({ a: "EOT\n  ${b}\n", long: 1 })).toBe(
    "a    = <<-EOT_\n  EOT\n    ${b}\nEOT_\nlong = 1\n",
  );
});

test.each([
  ["a = 1\na = 2", "repeated", 2, 1],
  ["a =\n1", "the line ends", 1, 4],
  ["a = 1 b = 2", "a new line", 1, 7],
  ['a = "x\nb = 1', "does not close", 1, 5],
  ['a = "\\d"', "backslash", 1, 5],
  ['a = "${b c}"', '"}"', 1, 10],
  ['a = "%{ if b }"', "never ends", 1, 5],
  ["a = <<EOT\nb", "never closes", 1, 5],
  ["a = [1 2]", '"]"', 1, 8],
  ["a {\n  b = 1\n", "the text ends", 3, 1],
  ['a "${b}" {}', "label", 1, 3],
  ["/* open", "comment", 1, 1],
])("%j is refused with its position", (text, message, line, column) => {
  expect(() => decodeHcl2(text)).toThrow(sundryError("INVALID_INPUT", message, { line, column }));
});

test.each(["(", "f(", '"${', "a[", "a ? "])("nesting by %s is limited", (opener) => {
  expect(() => attribute(opener.repeat(20_000))).toThrow(sundryError("LIMIT_EXCEEDED", "maxDepth"));
});

test("changed text gives a value that survives encoding, or an error with its position", () => {
  const edit = fc.tuple(
    fc.nat(FILE.length),
    fc.nat(4),
    fc.constantFrom(...'"{}[]()$%~\\\n=,.?:<#a1', "${", "<<SH\n", "for ", ""),
  );
  fc.assert(
    fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
      const text = edits.reduce(
        (source, [at, length, added]) => source.slice(0, at) + added + source.slice(at + length),
        FILE,
      );
      let value = {};
      try {
        value = decodeHcl2(text);
      } catch (error) {
        expect(error).toEqual(
          sundryError(expect.any(String), "", { line: expect.any(Number), column: expect.any(Number) }),
        );
      }
      expect(decodeHcl2(encodeHcl2(value))).toEqual(value);
    }),
    { numRuns: 3000 },
  );
});

test.each([
  [{ "a b": 1 }, "identifier"],
  [{ a: [hclBlock({}), 1] }, "a block needs"],
  [{ a: Number.NaN }, "NaN"],
  ["text", "needs an object"],
])("%j cannot be written", (value, message) => {
  expect(() => encodeHcl2(value)).toThrow(sundryError("INVALID_INPUT", message));
});

test("blocks that are mapped to new objects, or all filtered out, stay blocks", () => {
  const value = decodeHcl2('job "a" {\n  p = 1\n}\n');
  value.job = value.job.map(({ a }) => ({ a: { ...a, p: 2 } }));
  expect(encodeHcl2(value)).toBe('job "a" {\n  p = 2\n}\n');
  value.job = value.job.filter(() => false);
  expect(encodeHcl2(value)).toBe("");
});

const turns = (value) => encodeHcl2(value).replace(/[\s{}"]|p =/g, "");
const rules = () => decodeHcl2('rule { p = 1 }\ndynamic "rule" { p = 2 }\nrule { p = 3 }\n');

test.each([
  [(body) => body, "rule1dynamicrule2rule3"],
  [(body) => ({ ...body }), "rule1dynamicrule2rule3"],
  [(body) => Object.assign(body, { rule: body.rule.map((rule) => ({ ...rule })) }), "rule1dynamicrule2rule3"],
  [(body) => ({ ...body, rule: body.rule.slice(1) }), "dynamicrule2rule3"],
  [(body) => ({ ...body, rule: [...body.rule, { p: 4 }] }), "rule1dynamicrule2rule3rule4"],
  [(body) => deepMerge(body, rules()), "rule1dynamicrule2rule3".repeat(2)],
])("block types that take turns keep their order, case %#", (change, expected) => {
  expect(turns(change(rules()))).toBe(expected);
});
