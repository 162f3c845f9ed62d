// A worker writes to its parent's file itself, so it must learn each value that the parent hides, even a later one.
// The parent leaves each batch of values in the queue's folder. They are encrypted, and only the queue object has the
// key, so a folder that a crash leaves behind shows nothing.

import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { renameFileSync } from "@sundry/core/internal/node";
import type { OnFailure } from "../sink/types.js";
import { textRules } from "../value/redaction.js";
import { addSecretValues, secretValues } from "../value/secret-values.js";

const CIPHER = "aes-256-gcm";
const KEY_BYTES = 32;
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

/** Loaded on use, since it takes milliseconds. */
const cryptography = () => process.getBuiltinModule("node:crypto");

const batchPath = (folder: string, number: number) => join(folder, `secrets-${number}`);

function seal(values: Iterable<string>, key: string): string {
  const nonce = cryptography().randomBytes(NONCE_BYTES);
  const cipher = cryptography().createCipheriv(CIPHER, Buffer.from(key, "base64"), nonce);
  const text = [cipher.update(JSON.stringify([...values])), cipher.final()];
  return Buffer.concat([nonce, cipher.getAuthTag(), ...text]).toString("base64");
}

function unseal(sealed: string, key: string): string[] {
  const bytes = Buffer.from(sealed, "base64");
  const cipher = cryptography().createDecipheriv(
    CIPHER,
    Buffer.from(key, "base64"),
    bytes.subarray(0, NONCE_BYTES),
  );
  cipher.setAuthTag(bytes.subarray(NONCE_BYTES, NONCE_BYTES + TAG_BYTES));
  return JSON.parse(
    Buffer.concat([cipher.update(bytes.subarray(NONCE_BYTES + TAG_BYTES)), cipher.final()]).toString(),
  );
}

/** The values so far, for a worker that may start after its parent has ended. */
export function sealSecrets(key: string): string | undefined {
  const { all } = secretValues();
  return all.size > 0 ? seal(all, key) : undefined;
}

/** The parent's side. It leaves every value that is hidden from now on in the folder. */
export function publishSecrets(folder: string, onFailure: OnFailure): { readonly key: string; stop(): void } {
  const key = cryptography().randomBytes(KEY_BYTES).toString("base64");
  let count = 0;
  function publish(added: readonly string[]): void {
    try {
      writeFileSync(join(folder, "secrets-new"), seal(added, key));
      renameFileSync(join(folder, "secrets-new"), batchPath(folder, count));
      count++;
    } catch (error) {
      onFailure("hand a secret to workers, which may now show it", error);
    }
  }
  secretValues().listeners.add(publish);
  return { key, stop: () => secretValues().listeners.delete(publish) };
}

/** A worker's side. It looks for a new batch before each record. Returns a function that stops that. */
export function followSecrets(
  folder: string,
  { key, sealed }: { readonly key: string; readonly sealed?: string | undefined },
): () => void {
  if (sealed) addSecretValues(unseal(sealed, key));
  let count = 0;
  let next = batchPath(folder, count);
  function refresh(): void {
    try {
      for (; existsSync(next); next = batchPath(folder, ++count))
        addSecretValues(unseal(readFileSync(next, "utf8"), key));
    } catch {
      // The parent has closed the queue just now.
    }
  }
  refresh();
  const rules = textRules();
  rules.refreshValues = refresh;
  return () => {
    if (rules.refreshValues === refresh) rules.refreshValues = undefined;
  };
}
