import { expect, test } from "@jest/globals";
import { smoke } from "./smoke.mjs";

test("the packages run in Jest's sandbox", async () => expect(await smoke()).toBe("ok"), 120_000);
