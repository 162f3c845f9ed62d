// Runs the manual's recipe for HTTP ranges against a server on loopback.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { zipCreate } from "@sundry/compress";
import { noise } from "@test/bytes";
import { programFolder, runNode } from "@test/program";
import { transformSync } from "esbuild";
import { expect, onTestFinished, test } from "vitest";

test("the recipe reads one entry in two small ranges, since the end holds the whole list", async () => {
  const zip = await zipCreate({ before: noise(3_000_000), "a.txt": "Hello", after: noise(3_000_000) });
  const lengths = [];
  const server = createServer(({ headers: { range } }, response) => {
    const [start, last] = range?.match(/\d+/g).map(Number) ?? [0, zip.length - 1];
    if (range) lengths.push(last + 1 - start);
    response.writeHead(range ? 206 : 200, { "content-length": last + 1 - start, etag: '"1"' });
    response.end(zip.subarray(start, last + 1));
  }).listen(0, "127.0.0.1");
  onTestFinished(() => server.close());
  await once(server, "listening");

  const page = readFileSync(new URL("../docs/compress/open-zip.md", import.meta.url), "utf8");
  const recipe = transformSync(
    page.split(/```(?:ts)?/).find((part) => part.includes("overHttp")),
    { loader: "ts" },
  ).code;
  const call = `console.log(await readRemote("http://127.0.0.1:${server.address().port}/a.zip", "a.txt"));`;
  const { stdout } = await runNode(["main.mjs"], { cwd: programFolder({ "main.mjs": recipe + call }) });
  expect([stdout, lengths.length, Math.max(...lengths) < 40_000]).toEqual(["Hello\n", 2, true]);
});
