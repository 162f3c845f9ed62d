import { expect, test } from "vitest";
import { htmlToText } from "../../index.js";

const page = (charset, bytes) =>
  Uint8Array.from([...new TextEncoder().encode(`<meta charset="${charset}"><p>`), ...bytes]);

test.each([
  ["iso-8859-1", "café"],
  ["gb2312", "中文字"],
])("UTF-8 wins over a stale %s, with a warning", (charset, text) => {
  expect(htmlToText(page(charset, new TextEncoder().encode(text)))).toMatchObject({
    content: text,
    warnings: [expect.stringContaining(charset)],
  });
});

test("a declaration holds for other bytes, and the option beats both", () => {
  expect(htmlToText(page("gb2312", [0xd6, 0xd0]))).toMatchObject({ content: "中", warnings: [] });
  expect(htmlToText(page("latin1", [0x61]))).toMatchObject({ content: "a", warnings: [] });
  expect(htmlToText(page("latin1", [0xc3, 0xa9]), { encoding: "latin1" }).content).toBe("Ã©");
  expect(htmlToText(page("gb2312", [0xd6, 0xd0, 0xff]), { invalidBytes: "replace" }).content).toBe(
    "中\ufffd",
  );
});
