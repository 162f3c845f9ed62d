import { sundryError } from "@test/errors";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { decodeText } from "../index.js";
import { decodeTextStream } from "./decode-text-stream.js";

const utf8 = (text) => new TextEncoder().encode(text);

function utf16(text, littleEndian) {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let index = 0; index < text.length; index++)
    view.setUint16(index * 2, text.charCodeAt(index), littleEndian);
  return new Uint8Array(view.buffer);
}

function codePage(text, label) {
  const all = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  const table = new TextDecoder(label).decode(all, { stream: true });
  return Uint8Array.from(text, (character) => table.indexOf(character));
}

describe("Unicode", () => {
  test("any text survives UTF-8 and UTF-16 behind a byte order mark", () => {
    fc.assert(
      fc.property(fc.string({ unit: "grapheme" }), (text) => {
        for (const bytes of [
          utf8(`\ufeff${text}`),
          utf16(`\ufeff${text}`, true),
          utf16(`\ufeff${text}`, false),
        ]) {
          expect(decodeText(bytes)).toMatchObject({ text, guessed: false });
        }
      }),
    );
  });

  test("UTF-8 without a mark is never taken for something else", () => {
    fc.assert(
      fc.property(fc.string({ unit: "grapheme" }), (text) => {
        expect(decodeText(utf8(text))).toEqual({ text, encoding: "utf-8", guessed: false });
      }),
    );
  });

  test.each(["a", "id,city\n1,Łódź\n", "имя", "名前,都市\r\n田中,東京\r\n", "नाम शहर\n", "ok 😀 fine"])(
    "recognises %j in UTF-16 without a mark",
    (text) => {
      expect(decodeText(utf16(text, true))).toEqual({ text, encoding: "utf-16le", guessed: true });
      expect(decodeText(utf16(text, false))).toEqual({ text, encoding: "utf-16be", guessed: true });
    },
  );

  test("a stray NUL does not make UTF-16", () => {
    expect(decodeText(utf8("name,\0city\n")).text).toBe("name,\0city\n");
  });

  test("UTF-16 cut inside a character is an error", () => {
    expect(() => decodeText(utf16("one\ntwo", true).slice(0, -1))).toThrow(
      sundryError("INVALID_INPUT", "not UTF-16le", { line: 2 }),
    );
  });

  test("UTF-32 is refused by name", () => {
    expect(() => decodeText(new Uint8Array([0xff, 0xfe, 0, 0, 65, 0, 0, 0]))).toThrow(
      sundryError("UNSUPPORTED", "UTF-32"),
    );
  });

  test("a string loses its leading mark", () => {
    expect(decodeText("\ufeffa\ufeff").text).toBe("a\ufeff");
  });
});

describe("code pages", () => {
  test.each([
    "Käse „mild“;3,50 €",
    "“Quoted” – it’s 5 °C…",
    "«\u00a0Été à Noël\u00a0» où ça",
    "«\u00a0café\u00a0»",
    "ação, coração; ¿Qué? ¡Sí!",
    "Þú ert þýðandi á Íslandi",
    "hääyö, Größe, smørrebrød, 12 m², £5, Œuvre™",
  ])("reads %j as Windows-1252", (text) => {
    expect(decodeText(codePage(text, "windows-1252"))).toEqual({
      text,
      encoding: "windows-1252",
      guessed: true,
    });
  });

  test.each([
    ["windows-1251", "id,name\n1,Анна\n"],
    ["windows-1251", "id,ok\n1,да\n"],
    ["koi8-r", "id,name\n1,Казань\n"],
    ["windows-1253", "id,name\n1,Αθήνα\n"],
    ["windows-1250", "id,name\n1,Łódź Wałęsa\n"],
    ["macintosh", "id,name\n1,Müller café\n"],
  ])("does not guess %s, and reads it once named", (encoding, text) => {
    const bytes = codePage(text, encoding);
    expect(() => decodeText(bytes)).toThrow(sundryError("INVALID_INPUT", /not UTF-8.*encoding/, { line: 2 }));
    expect(decodeText(bytes, { encoding })).toEqual({ text, encoding, guessed: false });
  });

  test("UTF-8 with one damaged byte is not read as mojibake", () => {
    expect(() => decodeText(new Uint8Array([...utf8("café naïve "), 0xe9]))).toThrow(
      sundryError("INVALID_INPUT"),
    );
  });

  test("binary data is not text", () => {
    expect(() => decodeText(new Uint8Array([0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13]))).toThrow(
      sundryError("INVALID_INPUT"),
    );
  });

  test("a byte order mark wins over the option", () => {
    expect(decodeText(utf8("\ufeffé"), { encoding: "latin1" }).text).toBe("é");
  });

  test("bytes that do not fit the named encoding are an error", () => {
    expect(() => decodeText(new Uint8Array([0xe9]), { encoding: "utf-8" })).toThrow(
      sundryError("INVALID_INPUT"),
    );
  });
});

test("wrong arguments are named", () => {
  expect(() => decodeText(42)).toThrow(sundryError("INVALID_INPUT", "42"));
  expect(() => decodeText("a", { encoding: "klingon" })).toThrow(sundryError("INVALID_OPTION", "klingon"));
  expect(() => decodeText("a", "utf-8")).toThrow(sundryError("INVALID_OPTION", "must be an object"));
});

test.each([
  ["euc-kr", "8c63b9e6 41 a2e6 8141 c652", "똠방A€갂힣"],
  ["gbk", "a2e3 81308130 d6d0", "€\x80中"],
  ["shift_jis", "82a0 1a 1c 7f", "あ\x1a\x1c\x7f"],
  ["koi8-u", "ae be", "ўЎ"],
])("%s is read as the Encoding Standard has it", (encoding, hex, text) => {
  const bytes = Uint8Array.from(hex.match(/\w\w/g), (pair) => Number.parseInt(pair, 16));
  expect(decodeText(bytes, { encoding })).toEqual({ text, encoding, guessed: false });
});

test.each([
  ["euc-kr", [0x0a, 0xb9]],
  ["euc-kr", [0x0a, 0x80, 0x41]],
  ["big5", [0x0a, 0xff]],
])("bytes that %s has no character for are an error", (encoding, bytes) =>
  expect(() => decodeText(Uint8Array.from(bytes), { encoding })).toThrow(
    sundryError("INVALID_INPUT", "line 2"),
  ),
);

const latin1 = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));

test.each([
  ["Fr\x8Ed\x8Eric", "macintosh", "Frédéric"],
  ["M\x9Fller", "macintosh", "Müller"],
  ["f\x81r", "cp850", "für"],
  ["sch\x94n", "cp850", "schön"],
  ["\xb1\xe8\xc3\xb6\xbc\xf6", "euc-kr", "김철수"],
  ["\xc4\xe3\xba\xc3\xca\xc0\xbd\xe7", "gbk", "你好世界"],
  ["\x93\x8c\x8b\x9e", "shift_jis", "東京"],
  ["\xcd\xcf\xd3\xcb\xd7\xc1 \xc9 \xcc\xc5\xd4\xcf", "koi8-r", "москва и лето"],
])("the first advice for %j is %s", (raw, encoding, text) => {
  expect(() => decodeText(latin1(raw))).toThrow(sundryError("INVALID_INPUT", `{ encoding: "${encoding}" }`));
  expect(decodeText(latin1(raw), { encoding }).text).toBe(text);
});

test("cp437 can be named", () => {
  expect(decodeText(latin1("\xc9\x9b"), { encoding: "IBM437" })).toEqual({
    text: "╔¢",
    encoding: "cp437",
    guessed: false,
  });
});

describe.each([
  ["whole", async (bytes, options) => decodeText(bytes, options).text],
  [
    "streamed",
    async (bytes, options = {}) => {
      let text = "";
      for await (const piece of decodeTextStream([bytes], options)) text += piece;
      return text;
    },
  ],
])("a stray byte, %s", (_, decode) => {
  const filler = "plain text\n".repeat(30_000);
  const joined = (...parts) =>
    Uint8Array.from(parts.flatMap((part) => (typeof part === "string" ? [...utf8(part)] : part)));

  test.each([
    [`é\ufffd${filler}`, "\n", 30_001],
    [filler, "é", 30_001],
    ["\n", `${filler}é`, 2],
    [`\ufeff${filler}`, filler, 30_001],
  ])("is an error that names invalidBytes, which replaces it: %#", async (before, after, line) => {
    const bytes = joined(before, [0xe9], ` ${after}`);
    await expect(decode(bytes)).rejects.toThrow(
      sundryError("INVALID_INPUT", /UTF-8.*invalidBytes: "replace"/, { reason: "damaged-text", line }),
    );
    const warnings = [];
    const text = await decode(bytes, {
      invalidBytes: "replace",
      onDiagnostic: (found) => warnings.push(found),
    });
    expect(text === `${before.replace("\ufeff", "")}\ufffd ${after}`).toBe(true);
    expect(warnings).toMatchObject([{ reason: "replaced-bytes", line }]);
  });

  test("invalidBytes does not destroy text in another encoding", async () => {
    const options = { invalidBytes: "replace" };
    await expect(decode(joined(filler, [...codePage("Москва", "windows-1251")]), options)).rejects.toThrow(
      "windows-1251",
    );
    expect(await decode(latin1("d\xe9j\xe0 \xe9t\xe9"), options)).toBe("déjà été");
    await expect(decode(utf8("a"), { invalidBytes: "skip" })).rejects.toThrow(sundryError("INVALID_OPTION"));
  });
});
