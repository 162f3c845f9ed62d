import type { IncomingMessage, ServerResponse } from "node:http";
import Fastify, { type FastifyBaseLogger } from "fastify";
import { pinoHttp } from "pino-http";
import { expectTypeOf, test } from "vitest";
import { getLogger } from "../index.js";
import { asPino } from "./index.js";

test("Fastify takes it as its logger", () => {
  expectTypeOf(asPino(getLogger())).toExtend<FastifyBaseLogger>();
  Fastify({ loggerInstance: asPino(getLogger()) }).get("/", ({ log }) => log.info({ a: 1 }, "Hello"));
});

test("pino-http takes it as its logger, with custom levels too", () => {
  pinoHttp({ logger: asPino(getLogger()) });
  const logger = asPino(getLogger()).child({}, { customLevels: { audit: 35 } });
  expectTypeOf(logger.audit).toBeFunction();
  pinoHttp<IncomingMessage, ServerResponse, "audit">({ logger, useLevel: "audit" });
});
