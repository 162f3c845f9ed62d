// A program for Terraform's `external` data source: it hashes a folder, so that a resource can follow its content.
// The protocol is one JSON object of strings on stdin, and one on stdout. A failure is a message on stderr.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, readlinkSync } from "node:fs";
import { join } from "node:path";
import { pathInput, readInputs } from "@sundry/directed-inputs";
import { Logging } from "@sundry/lifecycle-logging";
import * as z from "zod";

const log = new Logging();

try {
  const { folder, ignore, algorithm } = readInputs(
    {
      folder: pathInput(),
      ignore: z.array(z.string()).default([]),
      algorithm: z.enum(["sha256", "sha512"]).default("sha256"),
    },
    { fromStdin: true, fromEnv: false },
  );
  const hash = createHash(algorithm);
  let fileCount = 0;

  const visit = (prefix: string) => {
    const entries = readdirSync(join(folder, prefix), { withFileTypes: true }).filter(
      ({ name }) => !ignore.includes(name),
    );
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const name = prefix + entry.name;
      if (entry.isDirectory()) visit(`${name}/`);
      else if (entry.isFile() || entry.isSymbolicLink()) {
        const content = entry.isFile()
          ? readFileSync(join(folder, name))
          : readlinkSync(join(folder, name), "buffer");
        hash.update(`${name}\0${content.length}\0`).update(content);
        fileCount++;
      } else log.errorList.push(`${name} is a device, pipe or socket. Add it to ignore.`);
    }
  };
  visit("");

  log.loggedStatement(`Hashed ${fileCount} files`, { logLevel: "info", identifiers: [folder] });
  log.exitRun(
    { contentHash: hash.digest("hex"), fileCount },
    { keyTransform: "snake_case", stringValues: true },
  );
} catch (error) {
  for (const line of (error as Error).message.split("\n"))
    log.loggedStatement(line, { logLevel: "critical" });
  process.exitCode = 1;
}
