import { sundryError } from "@test/errors";
import { afterEach, expect, test, vi } from "vitest";
import { ctx, getLogger, initLogger, shutdownLogger } from "../index.js";

afterEach(() => {
  shutdownLogger();
  vi.restoreAllMocks();
});

test("a browser gets styled calls to the level's own method, in which user text is no format", () => {
  const [info, warn] = ["info", "warn"].map((method) =>
    vi.spyOn(console, method).mockImplementation(() => {}),
  );
  getLogger().info("hidden before the set-up");
  getLogger().warning("50%c", { id: ctx(1n, { style: "bold #102030" }) });
  expect(info).not.toHaveBeenCalled();
  const [template, ...styles] = warn.mock.calls[0];
  expect(template).toMatch(/%cWARNING.*%c\[1\]%c 50%%c$/);
  expect(styles).toContain("font-weight:bold;color:#102030");
});

test("a file is refused", () => {
  expect(() => initLogger("info", { filename: "a.log" })).toThrow(sundryError("UNSUPPORTED"));
});
