import { sundryError } from "@test/errors";
import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import {
  getLogger,
  hideSecret,
  initLogger,
  panel,
  pretty,
  progress,
  shutdownLogger,
  table,
} from "../index.js";

afterEach(shutdownLogger);

/** The JSON line of one call, with `X` for what is hidden. */
function logged(redact, ...args) {
  let line = "";
  initLogger("info", {
    console: false,
    serialize: true,
    redact,
    force: true,
    sinks: [(_, text) => (line = text)],
  });
  getLogger().info(...args);
  return JSON.parse(line.replaceAll("[Redacted]", "X"));
}

test.each([
  [
    "req.headers.pin",
    { req: { headers: { Pin: 1, a: 1 } }, headers: { pin: 1 } },
    { req: { headers: { Pin: "X", a: 1 } }, headers: { pin: 1 } },
  ],
  [
    "*.password",
    { password: 1, user: { password: 1, in: { password: 1 } } },
    { password: 1, user: { password: "X", in: { password: 1 } } },
  ],
  ["users[*].pin", { users: [{ pin: 1 }, { pin: 1 }] }, { users: [{ pin: "X" }, { pin: "X" }] }],
  ["keys.*", { keys: [1, { a: 1 }] }, { keys: ["X", "X"] }],
  ["keys[1]", { keys: [1, 2] }, { keys: [1, "X"] }],
  ['h["x.api-key"]', { h: new Map([["x.api_key", 1]]) }, { h: { "x.api_key": "X" } }],
  ["*Token", { a: { refresh_token: 1, tokens: 1 } }, { a: { refresh_token: "X", tokens: 1 } }],
  ["db.url", { a: { "db.url": 1 } }, { a: { "db.url": "X" } }],
])("redact: %s", (path, fields, context) => expect(logged([path], fields).context).toEqual(context));

test.each(["error.body.pin", "err.body.pin", "body.pin"])("%s reaches into the record's error", (path) => {
  expect(logged([path], Object.assign(new Error("a"), { body: { pin: 1 } })).error.body).toEqual({
    pin: "X",
  });
});

test("a path reaches into placeholders and renderables", () => {
  const user = { password: "hunter2" };
  const line = logged(["*.password"], "%o", { user }, pretty({ user }), table([user]), table([{ user }]));
  expect(JSON.stringify(line)).not.toContain("hunter2");
});

test.each([
  ["postgres://app:S3CRET@db/x?token=S3CRET&a=1", "postgres://app:X@db/x?token=X&a=1"],
  ["redis://:S3@CRET@db:6379", "redis://:X@db:6379"],
  ["at mysql://app:S3/CR#ET@db/x now", "at mysql://app:X@db/x now"],
  ["/cb?user%5BToken%5D=S3CRET#token=S3CRET", "/cb?user%5BToken%5D=X#token=X"],
  ["/login?next=/a?token=S3CRET", "/login?next=/a?token=X"],
  ["/a?next=%2Fb%3Ftoken%3DS3CRET&to=a%40b.c", "/a?next=X&to=a%40b.c"],
  ["https://S3CRET@host/r git+https://S3CRET:@host", "https://X@host/r git+https://X@host"],
  ["https://ghp_S3CRET0123456789abcdef:x-oauth-basic@host/r", "https://X@host/r"],
  ["postgres://u:12/S3CRET@db http://u:12#S3CRET@proxy", "postgres://u:X@db http://u:X@proxy"],
  ["postgres://u:a@b#S3CRET@db amqp://a@b.c:S3/CRET@mq", "postgres://u:X@db amqp://a@b.c:X@mq"],
  ["https://u:S3CRET@a.test/@scope/b@1?to=a@b.c", "https://u:X@a.test/@scope/b@1?to=a@b.c"],
  ["http://localhost:5173/@vite/a@1 ssh://git@host a@b.c postgres://app@db", undefined],
  ["postgres://db:5432/x?user=me@server oci://r:5000/a@sha256:00 file:///C:/@a/b", undefined],
  ["http://api:3000/users/a@b.c https://a.test:8443/b@1 http://[::1]:80/a@b", undefined],
])("the URL %s", (url, shown = url) => {
  const line = logged(["token"], url, { url, deep: [{ [url]: url }] }, new Error(url, { cause: url }));
  expect(line).toMatchObject({
    message: shown,
    context: { url: shown, deep: [{ [shown]: shown }] },
    error: { message: shown, cause: shown },
  });
  expect(line.error.stack).not.toContain("CRET");
});

test("the password of a URL object is hidden with no redact at all", () => {
  expect(logged([], { u: new URL("postgres://app:S3CRET@db/x?token=t") }).context.u).toBe(
    "postgres://app:X@db/x?token=t",
  );
});

test("an error's own toJSON chooses its fields, and it keeps its stack", () => {
  const error = Object.assign(new Error("a"), { private: 1, toJSON: () => ({ code: 7 }) });
  expect(logged([], error).error).toEqual({ name: "Error", message: "a", stack: error.stack, code: 7 });
});

test("fetch's request and response are summaries", () => {
  const req = new Request("https://a.test/?token=t", {
    method: "POST",
    headers: { authorization: "t", "x-pin": "1" },
  });
  expect(
    logged(["token", "req.headers.x-pin"], { req, res: new Response(null, { status: 404 }) }).context,
  ).toEqual({
    req: { method: "POST", url: "https://a.test/?token=X", headers: { authorization: "X", "x-pin": "X" } },
    res: { url: "", status: 404, headers: {} },
  });
});

test("a RegExp matches keys at any depth and in text, every time", () => {
  const fields = { a: { accessToken: 1, refreshToken: 1, id: 1 }, text: "id_token=1&id=1" };
  expect(logged([/token$/gi], fields).context).toEqual({
    a: { accessToken: "X", refreshToken: "X", id: 1 },
    text: "id_token=X&id=1",
  });
});

test.each([
  ['{"password":"S3CRET",}', '{"password":"X",}'],
  [
    '{ "id": 1234567890123456789, "a": [{"Password": {"b": ["S3CRET"]}}, 1.10] }',
    '{ "id": 1234567890123456789, "a": [{"Password": "X"}, 1.10] }',
  ],
  ['{"a":"{\\"password\\":\\"S3\\\\\\"CRET\\",\\"b\\":1}"}', '{"a":"{\\"password\\":\\"X\\",\\"b\\":1}"}'],
  ['got "{\\"password\\":\\"S3\\\\\\"CRET\\",\\"b\\":1}"', 'got "{\\"password\\":\\"X\\",\\"b\\":1}"'],
  ['got {"password": 123, "id": 1234567890123456789}', 'got {"password": "X", "id": 1234567890123456789}'],
  ['got {"password": ["S3]", "CRET"], "a": 1}', 'got {"password": "X", "a": 1}'],
  ["got { user: 'a', password: 'S3 CRET' }", "got { user: 'a', password: 'X' }"],
  ["Server=db;Password=S3 CRET", "Server=db;Password=X"],
  ["Password=S3 CRET;Server=db", "Password=X;Server=db"],
  ["Server=db;Password={S3;CRET};a=1", "Server=db;Password=X;a=1"],
  ["Command failed: sql --password=S3&CRET -h db", "Command failed: sql --password=X -h db"],
  ["sql --password S3CRET '--password=S3 CRET' -h", "sql --password X '--password=X' -h"],
  ["-Ddb.password=S3CRET and password = 'S3''CRET' or", "-Ddb.password=X and password = 'X' or"],
  ["user=a&password=S3CRET&b=1", "user=a&password=X&b=1"],
  ["a: 1\n  password: S3 CRET\nb: 2", "a: 1\n  password: X\nb: 2"],
  ["/a?body=%7B%22password%22%3A%22S3CRET%22%7D&b=1", "/a?body=X&b=1"],
  ['..."assword": S3CRET}" is not valid JSON', "X is not valid JSON"],
  ["the password is wrong, passwords=2 at password.js:1:2 --password -h", undefined],
])("a named key in the text %s", (text, shown = text) => {
  expect(logged(["password"], text, { text, deep: [text] }, new Error(text))).toMatchObject({
    message: shown,
    context: { text: shown, deep: [shown] },
    error: { message: shown },
  });
});

test("a path reaches into JSON text, and a flag hides the next argument", () => {
  const fields = { body: '{"user":{"pin":1},"pin":2}', args: ["--token", "t", "-h", "db"] };
  expect(logged(["body.user.pin", "token"], fields).context).toEqual({
    body: '{"user":{"pin":"X"},"pin":2}',
    args: ["--token", "X", "-h", "db"],
  });
});

test("JSON text is redacted as the value that it holds would be", () => {
  const key = fc.constantFrom("password", "a", "b");
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.jsonValue({ maxDepth: 0 }),
      fc.array(tie("value")),
      fc.dictionary(key, tie("value")),
    ),
  }));
  fc.assert(
    fc.property(value, fc.nat(2), (data, indent) => {
      const text = JSON.stringify([data], null, indent);
      const { context } = logged(["password"], { text, data: JSON.parse(text) });
      expect(JSON.parse(context.text)).toEqual(context.data);
    }),
    { seed: 27, numRuns: 200 },
  );
});

test.each([
  "a=",
  "?a=%3d",
  "://a@",
  "password=[",
  '"password":\\',
  "'",
  "\\",
  "-a ",
  "password='' ",
  ";password=a",
  "[",
])("a text of 50,000 times %s is logged", (piece) =>
  expect(logged(["password"], `a:${piece.repeat(50_000)}`).message).toMatch(/^a:/),
);

test("credentials are hidden in any headers, with no redact", () => {
  const names = ["Authorization", "Ocp-Apim-Subscription-Key", "X-Auth-Key", "x-auth-email", "set-cookie"];
  const others = { accept: "a", "idempotency-key": "a", "www-authenticate": "a", ":authority": "a" };
  const headers = (value) => ({ ...Object.fromEntries(names.map((name) => [name, value])), ...others });
  const fields = (value) => ({
    headers: headers(value),
    a: { requestHeaders: { common: headers(value) } },
    b: { headers: [["Cookie", value], { name: "X-Api-Key", value }, `Authorization: ${value}`] },
    c: { rawHeaders: ["Cookie", value, "Accept", "a"] },
    d: { headers: ["key", "value"] },
    key: "a",
  });
  expect(logged([], fields("S3CRET")).context).toEqual(fields("X"));
  expect(logged([], table([{ headers: { cookie: "S3CRET" } }])).details).toContain('cookie: "X"');
  expect(logged([], { sent: new Headers({ cookie: "S3CRET" }) }).context).toEqual({ sent: { cookie: "X" } });
});

describe("hideSecret", () => {
  const spellings = (secret) => [
    secret,
    encodeURIComponent(secret),
    encodeURIComponent(encodeURIComponent(secret)),
    encodeURI(secret),
    new URLSearchParams({ a: secret }).toString().slice(2),
    JSON.stringify(secret).slice(1, -1),
    JSON.stringify(JSON.stringify(secret)).slice(3, -3),
    JSON.stringify(secret)
      .slice(1, -1)
      .replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`),
  ];

  test("hides a value wherever it stands", () => {
    const secret = "tok_4f9a2c";
    hideSecret(undefined, `${secret}\n`);
    const error = new Error(secret, { cause: new AggregateError([`${secret}!`]) });
    const fields = {
      [secret]: 1,
      a: new Map([[secret, Symbol(secret)]]),
      b: new URL(`https://a.test/${secret}`),
    };
    const drawn = panel(`${"a".repeat(70)}${secret}`, { title: secret });
    const bar = progress(secret, { total: 1 });
    const line = logged(
      [],
      "%s%s %s",
      "tok_4",
      "f9a2c",
      new TextEncoder().encode(secret),
      error,
      fields,
      drawn,
      bar,
    );
    bar.stop();
    expect([line.message, line.error.message]).toEqual(["X X", "X"]);
    expect(JSON.stringify(line)).not.toMatch(/tok_|9a2c/);
  });

  test("hides every spelling of any value", () => {
    const inner = fc.oneof(
      fc.string({ unit: "grapheme" }),
      fc.string({ unit: fc.constantFrom(...' "\\/%+&\n\t.[$é') }),
    );
    fc.assert(
      fc.property(inner, (text) => {
        const secret = `Zq7${text}7qZ`;
        hideSecret(secret);
        const texts = spellings(secret).map((spelling) => `<${spelling}>`);
        expect(logged([], { texts }).context.texts).toEqual(texts.map(() => "<X>"));
      }),
      { seed: 27, numRuns: 60 },
    );
  });

  test("hides overlapping values, numbers, long values, and the lines of a key", () => {
    const long = Array.from({ length: 1000 }, (_, index) => `${index}/`).join("");
    hideSecret("abcdef-1", "abcdef-1-2", "1-2-ghijk", 908172, long, "{\nMIIEvQIBADANBgkqhkiG9w0B\n}");
    const fields = {
      a: "abcdef-1-2-ghijk.",
      pin: 908172,
      id: 1,
      long: `(${long})`,
      line: "{ MIIEvQIBADANBgkqhkiG9w0B",
    };
    expect(logged([], fields).context).toEqual({ a: "X.", pin: "X", id: 1, long: "(X)", line: "{ X" });
  });

  test("warns of a short value without showing it, and refuses an object", () => {
    const host = globalThis.process?.emitWarning
      ? vi.spyOn(process, "emitWarning")
      : vi.spyOn(console, "warn");
    host.mockImplementation(() => {});
    hideSecret("zyx");
    expect(host.mock.calls.map(([text]) => [/too short/.test(text), /zyx/.test(text)])).toEqual([
      [true, false],
    ]);
    host.mockRestore();
    expect(() => hideSecret({}, "after-an-object")).toThrow(sundryError("INVALID_INPUT", "text or a number"));
    expect(logged([], "zyx after-an-object").message).toBe("zyx X");
  });
});
