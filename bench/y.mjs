import * as s from "@sundry/compress";
import { prof } from "/tmp/prof.mjs";
import { manyFiles } from "./dist/harness/corpus.js";

const files = manyFiles(),
  zip = await s.zipCreate(files),
  tar = await s.tarCreate(files);
await prof("zc", () => s.zipCreate(files), 10);
await prof("zx", () => s.zipExtract(zip));
await prof("tx", () => s.tarExtract(tar), 100);
