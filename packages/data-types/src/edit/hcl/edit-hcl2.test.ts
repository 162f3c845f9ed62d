import { expect, test } from "vitest";
import { editHcl2 } from "../index.js";

test.each([
  [
    '# m\nmodule "a" {\n  source  = "x" # s\n  version = "1"\n\n  tags = {\n    Name = "n"\n  }\n}\n',
    (c) => {
      const m = c.module[0].a;
      m.version = "2";
      m.tags.Env = "p";
      m.count = "${var.n}";
      c.module.push({ b: { source: "y", l: [1] } });
      c.output = [{ o: { value: "${module.a}" } }];
    },
    '# m\nmodule "a" {\n  source  = "x" # s\n  version = "2"\n\n  tags = {\n    Name = "n"\n    Env  = "p"\n  }\n  count = var.n\n}\n\nmodule "b" {\n  source = "y"\n  l      = [1]\n}\n\noutput "o" {\n  value = module.a\n}\n',
  ],
  [
    'r "x" {\n  rule {\n    p = 1\n  }\n  dynamic "rule" {\n    q = 1\n  }\n  rule { p = 2 }\n}\n',
    (old) => {
      const c = structuredClone(old);
      c.r[0].x.rule[1].z = 1;
      c.r[0].x.rule.push({ p: 3 });
      c.r[0].x.a = 1;
      return c;
    },
    'r "x" {\n  a = 1\n\n  rule {\n    p = 1\n  }\n  dynamic "rule" {\n    q = 1\n  }\n  rule {\n    p = 2\n    z = 1\n  }\n\n  rule {\n    p = 3\n  }\n}\n',
  ],
  [
    'a = <<-EOT\n    x\n  EOT\nl = ["a", "b"]\ne {}\n',
    (c) => {
      c.a += "y\n";
      c.l.shift();
      c.e[0].k = { a: 1 };
    },
    'a = <<-EOT\n    x\n    y\n  EOT\nl = ["b"]\ne {\n  k = {\n    a = 1\n  }\n}\n',
  ],
  [
    'variable "a" {\n  default = 1 # c\n}\n\n# b\nvariable "b" {}\n',
    (c) => {
      c.variable = [{ z: c.variable[0].a }];
    },
    'variable "z" {\n  default = 1 # c\n}\n',
  ],
])("editHcl2 of %j, case %#", (text, change, expected) => expect(editHcl2(text, change)).toBe(expected));

test("a new heredoc in an object with commas gets no comma", () => {
  const addText = ({ a }) => ({ a: { ...a, text: "l1\nl2\n" } });
  expect(editHcl2("a = {\n  size = 1,\n}\n", addText)).toBe(
    "a = {\n  size = 1,\n  text = <<-EOT\n    l1\n    l2\n  EOT\n}\n",
  );
});

test("a value that grows to several lines leaves the aligned run", () => {
  expect(editHcl2("name = 1\nid   = 2\n", (config) => ({ ...config, id: { a: 1, b: 2 } }))).toBe(
    "name = 1\nid = {\n  a = 1\n  b = 2\n}\n",
  );
});
