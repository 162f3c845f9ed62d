import { runNode } from "@test/program";
import { expect, test } from "vitest";
import { readManifest, root } from "../scripts/workspace.js";

test("a release's tag must name the packages' version", async () => {
  const check = (tag) => runNode(["scripts/check-tag.js", tag], { cwd: root });
  expect([await check(`v${readManifest(root).version}`), await check("v99.0.0")]).toMatchObject([
    { status: 0 },
    { status: 1, stderr: expect.stringContaining("@sundry/core") },
  ]);
});
