import type { Decoder } from "./decoder.portable.js";

/** The code pages of DOS from 0x80 on, which `TextDecoder` does not have. */
const CODE_PAGES: Readonly<Record<string, string>> = {
  437: "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0",
  850: "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0",
};

/** An engine takes only so many arguments in one call. */
const SLICE_BYTES = 8192;

/** The decoder for a label such as `cp850` or `ibm437`, or `undefined` for any other label. */
export function dosDecoder(label: string): Decoder | undefined {
  const number = /^(?:cp|ibm)?-?(\d+)$/i.exec(label)?.[1] ?? "";
  const page = CODE_PAGES[number];
  if (!page) return undefined;
  return {
    encoding: `cp${number}`,
    decode(bytes = new Uint8Array()) {
      let text = "";
      for (let at = 0; at < bytes.length; at += SLICE_BYTES)
        text += String.fromCharCode(...bytes.subarray(at, at + SLICE_BYTES));
      return text.replace(/[\x80-\xff]/g, (byte) => page[byte.charCodeAt(0) - 0x80]!);
    },
  };
}
