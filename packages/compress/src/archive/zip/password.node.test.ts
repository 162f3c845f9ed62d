import { existsSync, readdirSync, readFileSync, readlinkSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { changed, expectBytes, noise, prose } from "@test/bytes";
import { sundryError } from "@test/errors";
import { hasTools, run, scratchFolder } from "@test/system";
import { describe, expect, test } from "vitest";
import { zipAdd, zipCreate, zipExtract } from "../../index.js";
import { extractTo, packTo } from "../../node/index.js";

const files = { text: prose(70_000), noise: noise(1000), empty: new Uint8Array(0) };

function folder(contents = files) {
  const cwd = scratchFolder();
  for (const [name, data] of Object.entries(contents)) writeFileSync(join(cwd, name), data);
  return cwd;
}

describe("other tools", () => {
  test.for([
    ...["AES128", "AES192", "AES256", "ZipCrypto"].map((cipher) => [
      `7z a -tzip -psecret -mem=${cipher} a.zip`,
      "secret",
    ]),
    ...["BZip2", "LZMA", "Deflate64"].map((method) => [
      `7z a -tzip -psecret -mem=AES256 -mm=${method} a.zip`,
      "secret",
    ]),
    ["zip -P sécret a.zip", "sécret"],
    ["bsdtar --format zip --options zip:encryption=aes128 --passphrase sécret -cf a.zip", "sécret"],
    ["bsdtar --format zip --options zip:encryption=zipcrypt --passphrase sécret -cf a.zip", "sécret"],
  ])("we read %s, and they read it after zipAdd", async ([line, password], { skip }) => {
    const [command, ...args] = line.split(" ");
    skip(!hasTools(command, "7z"));
    const cwd = folder();
    run(command, [...args, ...Object.keys(files)], { cwd });
    const added = await zipAdd(join(cwd, "a.zip"), { more: "1" }, { password });
    const found = await zipExtract(added, { password });
    for (const name in files) expectBytes(found[name], files[name]);
    writeFileSync(join(cwd, "b.zip"), added);
    expectBytes(run("7z", ["x", "-so", `-p${password}`, "b.zip", "text"], { cwd }), files.text);
  });

  test.runIf(hasTools("7z", "bsdtar")).each(["secret", "sécret"])(
    "7z and bsdtar read ours, with %s",
    async (password) => {
      const all = { ...files, large: prose(5e6), random: noise(5e6) };
      const cwd = folder(all);
      await packTo(join(cwd, "a.zip"), Object.keys(all), { cwd, password, sort: false });
      const whole = Buffer.concat(Object.values(all));
      expectBytes(run("7z", ["x", "-so", `-p${password}`, "a.zip"], { cwd }), whole);
      expectBytes(run("bsdtar", ["--passphrase", password, "-xOf", "a.zip"], { cwd }), whole);
    },
  );

  test.runIf(hasTools("zip"))("an encrypted link is unpacked", async () => {
    const cwd = folder();
    symlinkSync("text", join(cwd, "link"));
    run("zip", ["-y", "-P", "a", "a.zip", "link"], { cwd });
    await extractTo(join(cwd, "a.zip"), join(cwd, "out"), { password: "a" });
    expect(readlinkSync(join(cwd, "out/link"))).toBe("text");
  });

  test.runIf(hasTools("zip"))(
    "a wrong password that passes the check byte is still a wrong password",
    async () => {
      const cwd = folder();
      run("zip", ["-P", "right", "a.zip", "text"], { cwd });
      const archive = readFileSync(join(cwd, "a.zip"));
      const errors = [];
      for (let guess = 0; guess < 4000; guess++)
        errors.push(await zipExtract(archive, { password: `p${guess}` }).catch((error) => error));
      expect(new Set(errors.map(({ code }) => code))).toEqual(new Set(["INVALID_OPTION"]));
      expect(errors.some(({ message }) => message.includes("damaged"))).toBe(true);
    },
  );
});

test("nothing is placed before the authentication code is verified", async () => {
  const target = join(scratchFolder(), "out");
  const archive = await zipCreate({ a: "1", b: noise(2e6) }, { password: "a" });
  await expect(extractTo(changed(archive, 1e6), target, { password: "a" })).rejects.toEqual(
    sundryError("CHECKSUM_MISMATCH", "authentication"),
  );
  expect(existsSync(target) ? readdirSync(target) : []).toEqual([]);
});
