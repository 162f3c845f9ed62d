// A password never comes as an argument, which other users and the shell's history could read.

import { isSundryError, SundryError } from "@sundry/core";
import { quote } from "@sundry/core/internal";
import { givePassword } from "./advice.js";
import { readWhole } from "./files.js";
import type { Host, Request } from "./types.js";

async function givenPassword(
  { passwordFile }: Request,
  host: Host,
): Promise<string | Uint8Array | undefined> {
  if (passwordFile === undefined) return process.env.SUNDRY_PASSWORD || undefined;
  const bytes = Buffer.from(await readWhole({ input: passwordFile }, host));
  // Bytes that are not UTF-8 are meant as they are, for an old archive. Windows PowerShell writes UTF-16.
  const content = bytes[0] === 0xff && bytes[1] === 0xfe ? Buffer.from(bytes.toString("utf16le")) : bytes;
  const line = /^(?:\xef\xbb\xbf)?([^\r\n]*)/.exec(content.toString("latin1"))![1];
  if (!line)
    throw new SundryError("INVALID_INPUT", `The first line of ${quote(passwordFile)} holds no password.`, {
      reason: "wrong-password",
    });
  return Buffer.from(line, "latin1");
}

export async function passwordToWrite(
  request: Request,
  host: Host,
): Promise<string | Uint8Array | undefined> {
  const given = await givenPassword(request, host);
  if (request.encrypt || request.passwordFile !== undefined) {
    const password = given ?? (await host.askPassword?.(true));
    if (password) return password;
    throw new SundryError(
      "INVALID_OPTION",
      `There is no password to encrypt with. ${givePassword(host.nameOf("passwordFile"))}`,
      { reason: "option-required" },
    );
  }
  if (given)
    host.onWarning(
      `SUNDRY_PASSWORD is set, but nothing was encrypted. Pass ${host.nameOf("encrypt")} to use it.`,
    );
  return undefined;
}

/** Reads an archive. Where that takes a password and none was given, it asks for one and starts again. */
export async function withPassword<Result>(
  request: Request,
  host: Host,
  read: (password: string | Uint8Array | undefined) => Promise<Result>,
): Promise<Result> {
  try {
    return await read(await givenPassword(request, host));
  } catch (error) {
    if (!isSundryError(error) || error.reason !== "password-required") throw error;
    const password = request.input === undefined ? undefined : await host.askPassword?.(false);
    if (password) return read(password);
    throw error;
  }
}
