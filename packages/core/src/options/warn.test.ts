import { expect, onTestFinished, test, vi } from "vitest";
import { decodeText } from "../index.js";

test("a mistake goes to the listeners, or else once to the host", () => {
  const host = globalThis.process?.emitWarning ? vi.spyOn(process, "emitWarning") : vi.spyOn(console, "warn");
  host.mockImplementation(() => {});
  onTestFinished(() => host.mockRestore());
  const [onWarning, onDiagnostic] = [vi.fn(), vi.fn()];
  const message = 'Option "encodng" is not known, and was ignored. Did you mean encoding?';
  decodeText("", { encodng: "gbk", onWarning });
  decodeText("", { encodng: "gbk", onDiagnostic });
  expect(onWarning.mock.calls).toEqual([[message]]);
  expect(onDiagnostic.mock.calls).toEqual([[{ reason: "unknown-option", message, option: "encoding" }]]);
  expect(host).not.toHaveBeenCalled();
  decodeText("", { encodng: "gbk" });
  decodeText("", { encodng: "big5" });
  decodeText(Uint8Array.of(0x35, 0x20, 0x80));
  expect(host.mock.calls.map(([text]) => text)).toEqual([expect.stringContaining(message)]);
});
