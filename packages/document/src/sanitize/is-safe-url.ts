// A browser ignores control characters and spaces before a URL, and tabs and line breaks within it.
const SCHEME = /^[\0- ]*([a-z][a-z\d+.\t\n\r-]*):/i;
const SAFE_SCHEME = /^(?:https?|ftps?|sftp|mailto|tel|sms|geo|ircs?|xmpp|matrix|git|ssh)$/i;
// SVG is left out: opened on its own, it runs scripts.
const RASTER_IMAGE = /^data:image\/(?:png|gif|jpe?g|webp|avif);base64,/i;

/**
 * Tells whether a URL, with its character references decoded, is relative or has a scheme that is known
 * to run nothing. An image may also be raster data.
 */
export function isSafeUrl(url: string, isImage: boolean): boolean {
  if (url.startsWith("https:")) return true;
  const scheme = SCHEME.exec(url)?.[1];
  return scheme === undefined || SAFE_SCHEME.test(scheme) || (isImage && RASTER_IMAGE.test(url));
}
