import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import * as sundry from "@sundry/compress";
import { extractTo, packTo } from "@sundry/compress/node";
import AdmZip from "adm-zip";
import { unzipSync, zipSync } from "fflate";
import { unpackTar } from "modern-tar";
import { create } from "tar";
import { compare } from "../harness/compare.js";
import { trees } from "../harness/corpus.js";
import { scratchFolder } from "../harness/processes.js";

type Files = Readonly<Record<string, Uint8Array>>;

const scratch = scratchFolder();
let count = 0;
/** Each run writes to a new path, so that none pays for the files of another. */
async function intoNew(suffix: string, write: (path: string) => unknown): Promise<string> {
  const path = join(scratch, `${count++}${suffix}`);
  await write(path);
  return path;
}

for (const [name, files] of Object.entries(trees())) {
  const names = Object.keys(files).sort();
  const what = `${name}, ${names.length.toLocaleString("en")} files`;
  const cwd = join(scratch, name);
  for (const [path, bytes] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), bytes);
  }

  function areFiles(output: Files): void {
    const found = Object.entries(output).filter(([path]) => !path.endsWith("/"));
    assert.equal(found.length, names.length);
    for (const [path, bytes] of found)
      assert.equal(Buffer.compare(bytes, files[path.replace(/^\.\//, "")]!), 0);
  }
  const isArchive = async (path: string) => areFiles(await sundry.archiveExtract(path));
  const isFolder = (folder: string) =>
    areFiles(Object.fromEntries(names.map((path) => [path, readFileSync(join(folder, path))])));
  const size = { of: (path: string) => statSync(path).size };

  await compare<string>({
    work: `\`packTo\` \`.tar.gz\`, ${what}`,
    ours: () => intoNew(".tgz", (path) => packTo(path, ".", { cwd, level: 6 })),
    peers: { "node-tar": () => intoNew(".tgz", (file) => create({ file, cwd, gzip: { level: 6 } }, ["."])) },
    check: isArchive,
    target: 2,
    size,
  });
  await compare<string>({
    work: `\`packTo\` \`.zip\`, ${what}`,
    ours: () => intoNew(".zip", (path) => packTo(path, ".", { cwd })),
    peers: { "`zip -r`": () => intoNew(".zip", (path) => execFileSync("zip", ["-qr", path, "."], { cwd })) },
    check: isArchive,
    target: 1.2,
    size,
  });

  const tarball = await intoNew(".tgz", (path) => execFileSync("tar", ["-czf", path, "."], { cwd }));
  await compare<string>({
    work: `\`extractTo\` \`.tar.gz\`, ${what}`,
    ours: () => intoNew("", (path) => extractTo(tarball, path)),
    peers: {
      "`tar -xzf`": () =>
        intoNew("", (path) => {
          mkdirSync(path);
          execFileSync("tar", ["-xzf", tarball, "-C", path]);
        }),
    },
    check: isFolder,
    target: 0.5,
  });

  const sevenZip = await intoNew(".7z", (path) => execFileSync("7z", ["a", path, "."], { cwd }));
  await compare<string>({
    work: `\`extractTo\` \`.7z\`, ${what}`,
    ours: () => intoNew("", (path) => extractTo(sevenZip, path)),
    peers: { "`7z x`": () => intoNew("", (path) => execFileSync("7z", ["x", `-o${path}`, sevenZip])) },
    check: isFolder,
    target: 0.5,
  });

  const creating = {
    work: `\`zipCreate\`, ${what}`,
    ours: () => sundry.zipCreate(files),
    check: (output: Uint8Array) => areFiles(unzipSync(output)),
    size: { of: (output: Uint8Array) => output.length },
  };
  await compare<Uint8Array>({
    ...creating,
    peers: { fflate: () => zipSync(files, { level: 6 }) },
    target: 2.5,
  });
  await compare<Uint8Array>({
    ...creating,
    peers: {
      "adm-zip": () => {
        const archive = new AdmZip();
        for (const [path, bytes] of Object.entries(files)) archive.addFile(path, bytes);
        return archive.toBuffer();
      },
    },
    target: 1.7,
  });

  const zip = Buffer.from(await sundry.zipCreate(files));
  await compare<Files>({
    work: `\`zipExtract\`, ${what}`,
    ours: () => sundry.zipExtract(zip),
    peers: {
      fflate: () => unzipSync(zip),
      "adm-zip": () =>
        Object.fromEntries(new AdmZip(zip).getEntries().map((e) => [e.entryName, e.getData()])),
    },
    check: areFiles,
    target: 2,
  });

  const tar = await sundry.tarCreate(files);
  await compare<Files>({
    work: `\`tarExtract\`, ${what}`,
    ours: () => sundry.tarExtract(tar),
    peers: {
      "modern-tar": async () =>
        Object.fromEntries((await unpackTar(tar)).map((e) => [e.header.name, e.data!])),
    },
    check: areFiles,
    target: 1,
  });
}
