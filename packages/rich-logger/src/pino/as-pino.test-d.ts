import Fastify, { type FastifyBaseLogger } from "fastify";
import { expectTypeOf, test } from "vitest";
import { getLogger } from "../index.js";
import { asPino } from "./index.js";

test("Fastify takes it as its logger", () => {
  expectTypeOf(asPino(getLogger())).toExtend<FastifyBaseLogger>();
  Fastify({ loggerInstance: asPino(getLogger()) }).get("/", ({ log }) => log.info({ a: 1 }, "Hello"));
});
