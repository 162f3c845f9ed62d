import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { archiveExtract, archiveList, tarCreate } from "@sundry/compress";
import { noise, prose, texts } from "@test/bytes";
import { launchChromium } from "@test/consumer";
import { chromiumPath } from "@test/environment";
import { hasTools, run, scratchFolder } from "@test/system";
import { build, preview } from "vite";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";

describe.skipIf(!chromiumPath)("the production build", () => {
  const config = {
    root: fileURLToPath(new URL("..", import.meta.url)),
    logLevel: "warn",
    build: { outDir: scratchFolder(afterAll), emptyOutDir: true },
  };
  const running = {};

  beforeAll(async () => {
    await build(config);
    running.server = await preview({ ...config, preview: { host: "127.0.0.1", port: 0 } });
    running.browser = await launchChromium();
    return () => Promise.all([running.browser.close(), running.server.close()]);
  });

  async function open(options) {
    const page = await running.browser.newPage(options);
    const faults = [];
    page.on("pageerror", (error) => faults.push(error));
    onTestFinished(() => page.close().then(() => expect(faults).toEqual([])));
    await page.goto(running.server.resolvedUrls.local[0]);
    return page;
  }

  const until = (read) => expect.poll(read, { timeout: 30_000 });
  const statusOf = (page, id) => until(() => page.locator(`#${id} .status`).innerText());
  const resultOf = (page) => until(() => page.getByLabel("Result").inputValue());
  const file = (name, content) => ({
    name,
    mimeType: "application/octet-stream",
    buffer: Buffer.from(content),
  });

  async function downloaded(page, action) {
    const [download] = await Promise.all([page.waitForEvent("download"), action()]);
    return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
  }

  test("every format's sample converts to each of its targets", async () => {
    const page = await open();
    const valuesOf = (name) =>
      page
        .locator(`#convert [name=${name}] option`)
        .evaluateAll((options) => options.map(({ value }) => value));
    await page.selectOption("[name=from]", "hcl");
    await page.fill("[name=source]", "start = 1");
    await resultOf(page).toContain("start");
    const seen = new Set([await page.getByLabel("Result").inputValue()]);
    await page.fill("[name=source]", "");
    await resultOf(page).not.toContain("start");
    seen.add(await page.getByLabel("Result").inputValue());
    for (const from of await valuesOf("from")) {
      await page.selectOption("[name=from]", from);
      for (const to of await valuesOf("to")) {
        await page.selectOption("[name=to]", to);
        await resultOf(page).toSatisfy((result) => !seen.has(result));
        seen.add(await page.getByLabel("Result").inputValue());
      }
    }
    expect(seen.size).toBe(2 + 19);
  });

  test("a dropped file gets a preview and its warnings, and a download", async () => {
    const page = await open();
    const dataTransfer = await page.evaluateHandle(() => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from("a;b\nKäse", (unit) => unit.charCodeAt(0))], "x.csv"));
      return transfer;
    });
    await page.dispatchEvent("#convert", "drop", { dataTransfer });
    await statusOf(page, "convert").toMatch(/windows-1252.*fewer cells/s);
    await until(() => page.frameLocator("iframe").locator("td").first().innerText()).toBe("Käse");
    const { name, bytes } = await downloaded(page, () =>
      page.getByRole("button", { name: "Download" }).click(),
    );
    expect([name, String(bytes)]).toEqual(["converted.md", expect.stringContaining("| Käse |")]);
  });

  test.each([
    ["e.csv", "", ""],
    ["b.jsonl", '{"a":1}\r\n{"a":3}\r\n', "a\n1\n3\n"],
    ["a.jsonl", '{"a":1}\n{"a":2}\n', "a\n1\n2\n"],
    ["a.yaml", "1\n---\n2\n", "[\n  1,\n  2\n]"],
    ["a.html", Buffer.from('<meta charset="iso-8859-2">Zaj\xb1c', "latin1"), "Zając"],
  ])("%s converts as it is", async (name, content, result) => {
    const page = await open();
    await resultOf(page).toContain("007");
    await page.setInputFiles("#convert [name=file]", file(name, content));
    await resultOf(page).toBe(result);
  });

  test.each([
    ["a.yaml", "a: !Ref b", /cannot hold the YAML tag "!Ref"\.$/],
    ["a.yaml", "a: 0644", /If it is text, quote it\.$/],
    ["a.json", "[1,]", /comma before "]"\.\n/],
    ["a.csv", "Title\n\na,b\nx,1", /skipped\. Enter its header row if that is wrong\.$/],
  ])("the advice for %s with %j is one that a visitor can follow", async (name, content, text) => {
    const page = await open();
    await page.setInputFiles("#convert [name=file]", file(name, content));
    await statusOf(page, "convert").toMatch(text);
  });

  test("a link in the preview scrolls to its heading, and no link leaves the preview", async () => {
    const page = await open();
    await page.selectOption("[name=from]", "markdown");
    await page.fill("[name=source]", `[out](other.md) [down](#end)${"\n\ntext".repeat(50)}\n# End`);
    const frame = page.frameLocator("iframe");
    for (const name of ["out", "down"]) await frame.getByRole("link", { name }).click();
    await until(() => frame.locator("h1").evaluate(() => window.scrollY)).toBeGreaterThan(500);
  });

  test("an error points at its line, which the keyboard can go to", async () => {
    const page = await open();
    await page.selectOption("[name=from]", "yaml");
    await page.fill("[name=source]", "a: 1\nb: 2\na: 3\n");
    await page.getByRole("button", { name: "Go to line 3" }).press("Enter");
    expect(
      await page.evaluate(() =>
        document.activeElement.value.slice(
          document.activeElement.selectionStart,
          document.activeElement.selectionEnd,
        ),
      ),
    ).toBe("a: 3");
  });

  test("a preview loads nothing", async () => {
    const page = await open();
    const requests = [];
    running.server.httpServer.on("request", ({ url }) => requests.push(url));
    await page.selectOption("[name=from]", "markdown");
    await page.fill("[name=source]", `![pixel](${running.server.resolvedUrls.local[0]}pixel.png)`);
    await until(() =>
      page
        .frameLocator("iframe")
        .getByAltText("pixel")
        .evaluate(({ complete }) => complete),
    ).toBe(true);
    expect(requests).not.toContain("/pixel.png");
  });

  test.each(["zip", "tar", "tar.gz", "tar.bz2", "tar.xz", "tar.zst", "tar.br"])(
    "files pack as %s, which then lists and gives one back",
    async (format) => {
      const page = await open();
      await page.setInputFiles("[name=files]", [file("a.txt", "A"), file("é.txt", "B")]);
      await page.selectOption("[name=format]", format);
      const { name, bytes } = await downloaded(page, () =>
        page.getByRole("button", { name: "Pack" }).press("Enter"),
      );
      const options = format === "tar.br" ? { compression: "br" } : {};
      expect([
        (await archiveList(bytes, options)).format,
        texts(await archiveExtract(bytes, options)),
      ]).toEqual([format, { "a.txt": "A", "é.txt": "B" }]);
      await page.setInputFiles("#unpack [name=file]", file(name, bytes));
      const entry = await downloaded(page, () =>
        page.getByRole("button", { name: "a.txt", exact: true }).press("Enter"),
      );
      expect([entry.name, String(entry.bytes)]).toEqual(["a.txt", "A"]);
    },
  );

  test("a ZIP is sealed with a password, which is asked for when an entry is chosen", async () => {
    const page = await open();
    await page.setInputFiles("[name=files]", file("a.txt", "A"));
    await page.fill("#pack [name=password]", "sésame");
    const { name, bytes } = await downloaded(page, () => page.getByRole("button", { name: "Pack" }).click());
    await page.setInputFiles("#unpack [name=file]", file(name, bytes));
    const choose = () => page.getByRole("button", { name: "a.txt", exact: true }).click();
    await choose();
    await statusOf(page, "unpack").toContain("Enter its password");
    await page.keyboard.type("sésame");
    expect(String((await downloaded(page, choose)).bytes)).toBe("A");
  });

  test.runIf(hasTools("7z"))("a 7z that hides its names is listed once its password is typed", async () => {
    const [page, cwd] = [await open(), scratchFolder()];
    writeFileSync(join(cwd, "a.txt"), "A");
    run("7z", ["a", "-psecret", "-mhe", "a.7z", "a.txt"], { cwd });
    await page.setInputFiles("#unpack [name=file]", join(cwd, "a.7z"));
    await statusOf(page, "unpack").toContain("hides its names");
    await page.keyboard.type("secret\n");
    const choose = () => page.getByRole("button", { name: "a.txt", exact: true }).click();
    expect(String((await downloaded(page, choose)).bytes)).toBe("A");
  });

  test("of two entries with one name, the chosen one is downloaded", async () => {
    const page = await open();
    const joined = Buffer.concat([await tarCreate({ "a.txt": "old" }), await tarCreate({ "a.txt": "new" })]);
    await page.setInputFiles("#unpack [name=file]", file("a.tar", joined));
    for (const [index, content] of ["old", "new"].entries()) {
      const choose = () => page.getByRole("button", { name: "a.txt", exact: true }).nth(index).click();
      expect(String((await downloaded(page, choose)).bytes)).toBe(content);
    }
  });

  test("a CSV file keeps the CRLF in a cell, and takes a delimiter and a header row", async () => {
    const page = await open();
    await page.setInputFiles("#convert [name=file]", file("a.csv", 'x|y\r\na|b\r\n"1\r\n2"|3,4\r\n'));
    await resultOf(page).toContain("3,4");
    await page.selectOption("[name=to]", "json");
    await page.selectOption("[name=delimiter]", "|");
    await page.fill("[name=headerRow]", "2");
    await resultOf(page).toSatisfy((text) => text.includes('"a": "1\\r\\n2"'));
    await page.selectOption("[name=delimiter]", ";");
    await resultOf(page).not.toContain('"a":');
  });

  test("long work shows its progress and can be cancelled", async () => {
    const page = await open();
    const path = join(scratchFolder(), "big");
    writeFileSync(path, noise(40e6));
    await page.setInputFiles("[name=files]", path);
    await page.selectOption("[name=format]", "tar.xz");
    await page.getByRole("button", { name: "Pack" }).click();
    await until(() => page.getByLabel("Packing").evaluate(({ value }) => value)).toBeGreaterThan(0);
    await page.getByRole("button", { name: "Cancel" }).click();
    await statusOf(page, "pack").toBe("Cancelled.");
  });

  test("what is no archive says what it looks like", async () => {
    const page = await open();
    await page.setInputFiles("#unpack [name=file]", file("a.zip", "<!doctype html>"));
    await statusOf(page, "unpack").toContain("an HTML page");
  });

  test("it fits a phone, follows the colour scheme, and Tab reaches every control", async () => {
    const backgrounds = new Set();
    for (const colorScheme of ["light", "dark"]) {
      const page = await open({ viewport: { width: 340, height: 700 }, colorScheme });
      await page.setInputFiles(
        "#unpack [name=file]",
        file("a.tar", await tarCreate({ ["long".repeat(40)]: prose(9) })),
      );
      await statusOf(page, "unpack").toContain("1 file");
      await resultOf(page).not.toBe("");
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(340);
      backgrounds.add(await page.evaluate(() => getComputedStyle(document.documentElement).backgroundColor));
      const reached = new Set();
      for (let step = 0; step < 22; step++)
        reached.add(
          await page.keyboard.press("Tab").then(() => page.evaluate(() => document.activeElement.name)),
        );
      expect([...reached]).toEqual(
        expect.arrayContaining(["from", "to", "file", "save", "source", "result", "find", "files", "format"]),
      );
    }
    expect(backgrounds.size).toBe(2);
  });
});
