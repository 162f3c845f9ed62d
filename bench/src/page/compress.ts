import * as sundry from "@sundry/compress";
import { Uint8ArrayReader, Uint8ArrayWriter, ZipReader, ZipWriter } from "@zip.js/zip.js";
import { gunzipSync, unzipSync, zipSync } from "fflate";
import { compare } from "../harness/compare.js";
import { formatTime, isChosen, report } from "../harness/report.js";

type Bytes = Uint8Array<ArrayBuffer>;
type Files = Readonly<Record<string, Uint8Array>>;

const bytesOf = async (response: Response) => new Uint8Array(await response.arrayBuffer());
const pipe = (bytes: Bytes, stream: CompressionStream | DecompressionStream) =>
  bytesOf(new Response(new Blob([bytes]).stream().pipeThrough(stream)));
const size = { of: (output: Uint8Array) => output.length };

function assertSame(actual: Uint8Array | undefined, expected: Uint8Array): void {
  if (actual?.length !== expected.length || actual.some((byte, at) => byte !== expected[at]))
    throw new Error("The bytes differ.");
}

async function extractByZipJs(zip: Uint8Array): Promise<Files> {
  const entries = await new ZipReader(new Uint8ArrayReader(zip)).getEntries();
  const files = entries.flatMap((entry) => (entry.directory ? [] : entry));
  return Object.fromEntries(
    await Promise.all(files.map(async (file) => [file.filename, await file.getData(new Uint8ArrayWriter())])),
  );
}

async function createByZipJs(files: Files): Promise<Uint8Array> {
  const writer = new ZipWriter(new Uint8ArrayWriter());
  await Promise.all(
    Object.entries(files).map(([name, bytes]) => writer.add(name, new Uint8ArrayReader(bytes))),
  );
  return writer.close();
}

/** The longest time that the page's other tasks have to wait during a job. */
async function longestStall(job: () => Promise<unknown>): Promise<number> {
  let [last, longest] = [performance.now(), 0];
  const tick = () => {
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  };
  const timer = setInterval(tick);
  await job();
  clearInterval(timer);
  tick();
  return longest;
}

const jobs: Record<string, () => Promise<unknown>> = {};

for (const [index, name] of ((await (await fetch("sets")).json()) as string[]).entries()) {
  const zip = await bytesOf(await fetch(`${index}.zip`));
  const files = unzipSync(zip);
  const count = Object.keys(files).length;
  const what = `${name}, ${count.toLocaleString("en")} files`;
  const areLarge = count < 10;
  function areFiles(output: Files): void {
    for (const [path, bytes] of Object.entries(files)) assertSame(output[path], bytes);
  }
  jobs[`zipExtract, ${name}`] = () => sundry.zipExtract(zip);
  jobs[`zipCreate, ${name}`] = () => sundry.zipCreate(files);
  await compare<Files>({
    work: `\`zipExtract\`, ${what}`,
    ours: () => sundry.zipExtract(zip),
    peers: { fflate: () => unzipSync(zip), ...(areLarge && { "zip.js": () => extractByZipJs(zip) }) },
    check: areFiles,
    target: areLarge ? 1.3 : 2,
  });
  await compare<Uint8Array>({
    work: `\`zipCreate\`, ${what}`,
    ours: () => sundry.zipCreate(files),
    peers: areLarge
      ? { "zip.js": () => createByZipJs(files) }
      : { fflate: () => zipSync(files, { level: 6 }) },
    check: (output) => areFiles(unzipSync(output)),
    target: areLarge ? 1 : 2,
    size,
  });
}

for (const name of ["code", "table"]) {
  const gzip = await bytesOf(await fetch(`${name}.gz`));
  const content = gunzipSync(gzip) as Bytes;
  const what = `${Math.round(content.length / 1e6)} MB of ${name === "code" ? "code" : "CSV"}`;
  jobs[`gzipDecompress, ${name}`] = () => sundry.gzipDecompress(gzip);
  jobs[`gzipCompress at level 9, ${name}`] = () => sundry.gzipCompress(content);
  await compare<Uint8Array>({
    work: `\`gzipDecompress\`, ${what}`,
    ours: () => sundry.gzipDecompress(gzip),
    peers: { "`DecompressionStream`": () => pipe(gzip, new DecompressionStream("gzip")) },
    check: (output) => assertSame(output, content),
    target: 1.5,
  });
  await compare<Uint8Array>({
    work: `\`gzipCompress\`, ${what}`,
    ours: () => sundry.gzipCompress(content, { level: 6 }),
    peers: { "`CompressionStream`": () => pipe(content, new CompressionStream("gzip")) },
    check: (output) => assertSame(gunzipSync(output), content),
    target: 1.4,
    size: { ...size, within: 0.01 },
  });
}

const work = "the longest stall of the page, in all of these";
if (isChosen(work)) {
  const stalls: [name: string, time: number][] = [];
  for (const [name, job] of Object.entries(jobs)) stalls.push([name, await longestStall(job)]);
  const [name, time] = stalls.sort((a, b) => b[1] - a[1])[0]!;
  const target = { text: "50 ms", isMet: time <= 50 };
  report({ work, against: "the clock", result: formatTime(time), target, detail: name });
}
