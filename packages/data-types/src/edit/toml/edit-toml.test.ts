import { sundryError } from "@test/errors";
import { expect, test } from "vitest";
import { editToml } from "../index.js";

test.each([
  [
    '# h\n[package]\nname    = "a"\nversion = "1" # v\n\n# deps\n[dependencies]\nserde = { version = "1" }\nlog = "0.4"\n\n[[bin]]\nname = "x"\n',
    (c) => {
      c.package.edition = "2021";
      c.package.a = 1;
      c.dependencies.tokio = { version: "1", features: ["full"] };
      c.dependencies.serde.features = ["derive"];
      c.bin.push({ name: "y" });
      c.profile = { release: { lto: true } };
      c.top = 1;
    },
    'top = 1\n\n# h\n[package]\nname    = "a"\nversion = "1" # v\nedition = "2021"\na       = 1\n\n# deps\n[dependencies]\nserde = { version = "1", features = ["derive"] }\nlog = "0.4"\ntokio = { version = "1", features = ["full"] }\n\n[[bin]]\nname = "x"\n\n[[bin]]\nname = "y"\n\n[profile.release]\nlto = true\n',
  ],
  [
    'a = 1\n\n# b\n[b]\nx = 1\n\n[b.c]\ny = 1\n\n# d\n[d]\nz = [\n  "a", # 1\n  "b",\n]\n',
    (c) => {
      delete c.b;
      c.d.z.push("c");
      c.n = 2;
    },
    'a = 1\nn = 2\n\n# d\n[d]\nz = [\n  "a", # 1\n  "b",\n  "c",\n]\n',
  ],
  [
    "[[p]]\nn = 1 # one\n[p.s]\nk = 1\n\n[[p]]\nn = 2 # two\n",
    (c) => {
      c.p.reverse();
    },
    "[[p]]\nn = 2 # two\n\n[[p]]\nn = 1 # one\n[p.s]\nk = 1\n",
  ],
  [
    "a.b = 1\nc = 2\n[x.y]\nk = 1\n",
    (c) => {
      c.a.d = 2;
      c.x.z = 1;
    },
    "a.b = 1\na.d = 2\nc = 2\n\n[x]\nz = 1\n\n[x.y]\nk = 1\n",
  ],
  ["", () => ({ a: 1, t: { b: 2 } }), "a = 1\n\n[t]\nb = 2\n"],
  ["[t]\nb = 2\n", (c) => ({ a: 1, ...c }), "a = 1\n\n[t]\nb = 2\n"],
  [
    "a = 1\n[t]\nb = 2\n",
    (c) => {
      delete c.a;
    },
    "[t]\nb = 2\n",
  ],
])("editToml of %j, case %#", (text, change, expected) => expect(editToml(text, change)).toBe(expected));

test("a float stays one, and a cloned date is no change", () => {
  const text = "rate = 0.5\nday = 2024-01-01\n";
  expect(editToml(text, (config) => ({ ...structuredClone(config), rate: 1 }))).toBe(
    text.replace("0.5", "1.0"),
  );
});

test("null is refused by its key", () => {
  expect(() => editToml("", () => ({ a: { b: null } }))).toThrow(sundryError("INVALID_INPUT", "a.b"));
});
