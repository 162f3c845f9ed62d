import { advised, createDecoder, decodeWhole, quote } from "@sundry/core/internal";
import type { Task } from "../../task/task.js";

/** The code pages of DOS from 0x80 on, which `TextDecoder` does not have. */
const CODE_PAGES: Readonly<Record<string, string>> = {
  437: "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0",
  850: "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0",
};

/** Gives a function that reads a name in `nameEncoding`. With `fatal`, it throws on bytes that do not fit. */
export function legacyDecoder(nameEncoding: string, fatal: boolean): (bytes: Uint8Array) => string {
  const page = CODE_PAGES[/^(?:cp|ibm)?-?(\d+)$/i.exec(nameEncoding)?.[1] ?? ""];
  if (page)
    return (bytes) => Array.from(bytes, (byte) => page[byte - 0x80] ?? String.fromCharCode(byte)).join("");
  const decoder = createDecoder(nameEncoding, "nameEncoding", fatal);
  return (bytes) => decodeWhole(decoder, bytes.slice());
}

/** Gives a function that warns of the first name whose encoding was guessed. */
export function guessWarner(task: Task): (name: string) => void {
  let hasWarned = false;
  return (name) => {
    if (hasWarned) return;
    hasWarned = true;
    task.warn({
      reason: "guessed-name-encoding",
      ...advised(
        `A name is not UTF-8, and was read as ${quote(name)}.`,
        'Pass nameEncoding, such as "cp850" or "shift_jis".',
      ),
      option: "nameEncoding",
      choices: ["cp850", "shift_jis"],
      entry: name,
    });
  };
}
