// The built `compress`, split into chunks, in a real page under a content security policy.
import { once } from "node:events";
import { createServer } from "node:http";
import { basename } from "node:path";
import { chromiumArguments, chromiumPath } from "@test/environment";
import { build } from "esbuild";
import { chromium } from "playwright";
import { expect, onTestFinished, test } from "vitest";

const SCRIPT = `import { gzipCompress, gzipDecompress, zipCreate, zipExtract } from "@sundry/compress";
globalThis.roundTrip = async (count) => {
  const text = Array.from({ length: count }, (_, index) => index * index).join();
  const { a } = await zipExtract(await zipCreate({ a: text }));
  const gzip = await gzipCompress(a);
  const isRight = new TextDecoder().decode(await gzipDecompress(gzip)) === text;
  return { isRight, size: gzip.length };
};`;

/** Opens the page. `kernels` lists the kernels that it has asked for. */
async function openPage(policy, { hasKernels = true } = {}) {
  const { outputFiles } = await build({
    stdin: { contents: SCRIPT, resolveDir: import.meta.dirname },
    bundle: true,
    splitting: true,
    format: "esm",
    outdir: "out",
    write: false,
  });
  const kernels = [];
  const server = createServer(({ url }, response) => {
    const kernel = /^\/(fast-\w+)/.exec(url)?.[1];
    if (kernel) kernels.push(kernel);
    const script = outputFiles.find(({ path }) => `/${basename(path)}` === url)?.text;
    response.writeHead(kernel && !hasKernels ? 404 : 200, {
      "content-type": script ? "text/javascript" : "text/html",
      "content-security-policy": policy,
    });
    response.end(script ?? '<script type="module" src="stdin.js"></script>');
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const browser = await chromium.launch({ executablePath: chromiumPath, args: chromiumArguments });
  onTestFinished(() => browser.close().then(() => server.close()));
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  return { kernels, roundTrip: (count) => page.evaluate((given) => globalThis.roundTrip(given), count) };
}

test.runIf(chromiumPath)(
  "the kernels load only for much work, and fflate takes over where they cannot",
  async () => {
    const policy = "script-src 'self' 'wasm-unsafe-eval'";
    const allowed = await openPage(policy);
    expect([await allowed.roundTrip(100), allowed.kernels]).toMatchObject([{ isRight: true }, []]);
    const byKernel = await allowed.roundTrip(50_000);
    expect([byKernel, allowed.kernels]).toMatchObject([
      { isRight: true },
      ["fast-deflater", "fast-inflater"],
    ]);

    for (const page of [await openPage("script-src 'self'"), await openPage(policy, { hasKernels: false })]) {
      const { isRight, size } = await page.roundTrip(50_000);
      expect(isRight).toBe(true);
      expect(size).not.toBe(byKernel.size);
    }
  },
);
