import { afterEach, expect, test } from "vitest";
import { getLogger, initLogger, pretty, shutdownLogger, table } from "../index.js";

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
    "req.headers.authorization",
    { req: { headers: { Authorization: 1, a: 1 } }, headers: { authorization: 1 } },
    { req: { headers: { Authorization: "X", a: 1 } }, headers: { authorization: 1 } },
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
  ["http://localhost:5173/@vite/a@1 ssh://git@host a@b.c", undefined],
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
