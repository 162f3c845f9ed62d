// People do not escape the passwords in their URLs, so a password may hold `/`, `?`, `#` and `@`.

/** The `@` of a web address often stands in its path, as in `/@scope/name@1`. */
const WEB_SCHEME = /(?:http|ws)s?$/i;
/** With these schemes, a user without a password is a token. With others, such as `ssh`, it is only a name. */
const TOKEN_SCHEME = /(?:http|ws|redis|nat)s?$/i;
/** Some services take the token as the user, with a dummy password. No user's name is this long. */
const TOKEN_LENGTH = 20;

/** Whether the text before an `@` is a host and a path, and not a part of the login. */
function isAddress(text: string, isWeb: boolean, followsLogin: boolean): boolean {
  const [, host = "", port, rest] = /^(\[[^\]]*\]|[^:/?#]*)(:\d*)?([/?#].*)/.exec(text) ?? [];
  if (rest === undefined) return false;
  if ((port === undefined && !followsLogin) || /[?&][\w.-]+=/.test(rest)) return true;
  return isWeb && (/[.[]|^localhost$/.test(host) || /^\/$|^\/.*\//.test(rest));
}

/** The position of the `@` that ends the login in what follows `://`, or -1. */
function loginEnd(url: string, isWeb: boolean): number {
  let end = -1;
  for (let at = url.indexOf("@"); at >= 0; at = url.indexOf("@", at + 1)) {
    // A container image is named `registry:5000/name@sha256:…`.
    if (url.startsWith("sha256:", at + 1) || isAddress(url.slice(end + 1, at), isWeb, end >= 0)) break;
    end = at;
  }
  return end;
}

/** Puts `mask` in the place of the password or token of each URL in a text. */
export function hideLogins(text: string, mask: string): string {
  return text
    .split("://")
    .map((part, index, parts) => {
      const scheme = parts[index - 1]?.slice(-6);
      const end = scheme === undefined ? -1 : loginEnd(/^[^\s"]*/.exec(part)![0], WEB_SCHEME.test(scheme));
      if (end < 1) return part;
      const [user = "", password] = part.slice(0, end).split(/:(.*)/);
      if (TOKEN_SCHEME.test(scheme!) && (!password || user.length >= TOKEN_LENGTH))
        return mask + part.slice(end);
      return password ? `${user}:${mask}${part.slice(end)}` : part;
    })
    .join("://");
}
