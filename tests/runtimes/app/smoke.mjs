// Goes deep into every package, with nothing but what all hosts have. It gives "ok", or throws.
import * as compress from "@sundry/compress";
import * as data from "@sundry/data-types";
import { editHcl2, editToml, editYaml } from "@sundry/data-types/edit";
import { readInputs } from "@sundry/directed-inputs";
import * as document from "@sundry/document";
import { Logging } from "@sundry/lifecycle-logging";
import { getLogger, initLogger, render, table } from "@sundry/rich-logger";
import * as z from "zod/mini";

function check(what, found, wanted) {
  if (JSON.stringify(found) !== JSON.stringify(wanted))
    throw new Error(`${what}: ${JSON.stringify(found)?.slice(0, 200)}`);
}

const textOf = (bytes) => new TextDecoder().decode(bytes);

async function archives() {
  const text = Array.from({ length: 300_000 }, (_, index) => (index * 2_654_435_761) % 1_000_000_007).join();
  check(
    "3 MB of gzip",
    textOf(await compress.gzipDecompress(await compress.gzipCompress(text))) === text,
    true,
  );
  const files = { "é/large.txt": text.slice(0, 400_000), small: "Hi" };
  const made = [await compress.zipCreate(files)];
  for (const compression of ["gz", "bz2", "xz"]) made.push(await compress.tarCreate(files, { compression }));
  // workerd compiles no WebAssembly at run time, which is then all that a bundle for browsers has for these.
  const needsWasm = (error) =>
    error.code === "UNSUPPORTED" && globalThis.navigator?.userAgent === "Cloudflare-Workers"
      ? undefined
      : Promise.reject(error);
  for (const compression of ["zst", "br"]) {
    const archive = await compress.tarCreate(files, { compression, level: 3 }).catch(needsWasm);
    if (archive)
      check(compression, textOf((await compress.tarExtract(archive, { compression })).small), "Hi");
  }
  const sealed = await compress.zipCreate(files, { password: "é" });
  check("a password", textOf((await compress.zipExtract(sealed, { password: "é" })).small), "Hi");
  for (const archive of made) {
    const found = await compress.archiveExtract(archive);
    check(
      "an archive",
      Object.entries(found).map(([name, bytes]) => [name, textOf(bytes)]),
      Object.entries(files),
    );
    const cut = await compress
      .archiveExtract(archive.subarray(0, archive.length >> 1))
      .catch((error) => error.code);
    check("a cut archive", cut, "TRUNCATED");
  }
}

async function documents() {
  const { content } = document.markdownToHtml("# A\n\n> [!TIP]\n> $x$ <script>1</script>");
  check("Markdown", document.htmlToMarkdown(content).content, "# A\n\n> [!TIP]\n> $x$");
  const records = [];
  for await (const record of document.readCsv(new TextEncoder().encode("a;b\n1;é"))) records.push(record);
  check("CSV", document.recordsToCsv(records).content, "a,b\n1,é\n");
}

function formats() {
  check(
    "YAML",
    data.encodeToml(data.decodeYaml("a: &a 12345678901234567890\nb: *a")),
    "a = 12345678901234567890\nb = 12345678901234567890\n",
  );
  for (const [edit, text] of [
    [editYaml, "a: 1 # c"],
    [editToml, "a = 1 # c"],
    [editHcl2, "a = 1 # c"],
  ])
    check(
      "an edit",
      edit(text, () => ({ a: 2 })),
      text.replace("1", "2"),
    );
  check("Base64", data.base64Decode(data.base64Encode({ a: "é" })), { a: "é" });
}

function runs() {
  const inputs = readInputs(
    { port: z.int(), tags: z.array(z.string()) },
    { env: { PORT: "80" }, stdin: '{"tags":["a"]}' },
  );
  check("a run", new Logging().exitRun(inputs, { exitOnCompletion: false }), { port: 80, tags: ["a"] });
  const records = [];
  initLogger("info", { console: false, sinks: [(record) => records.push(record.message)] });
  getLogger("smoke").info("%d rows", 2);
  check("a log", records, ["2 rows"]);
  check("a table", render(table([{ a: 1 }]), { color: false }).includes("1"), true);
}

export async function smoke() {
  for (const part of [archives, documents, formats, runs]) await part();
  return "ok";
}
