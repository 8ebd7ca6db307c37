/** Whether the path starts at a root, a drive letter or a URL scheme. */
export function isAbsolute(path: string): boolean {
  return /^([\\/]|[A-Za-z][\w+.-]*:[\\/])/.test(path);
}

/** Whether this is a data: or blob: address, which has neither a name nor a folder. */
export function isNameless(path: string): boolean {
  return /^(data:[^,]*,|blob:)/i.test(path);
}

/**
 * A file's name may hold "?" and "#", so they begin a query or fragment only in a web address, or
 * right after an extension: "a.json?v=1.2" and "a.png#x" have one, "why?.png" and "a.b#2.png" do not.
 */
const QUERY = /(?<=\.[A-Za-z]\w{0,15})(\?[\w.&-]+=.*|[?#][\w&=-]*)$/s;
const WEB_QUERY = /\?[\w.&-]+=.*$/s;

export function withoutQuery(path: string): string {
  if (isNameless(path)) return path;
  return (/^https?:\/\//i.test(path) ? path.replace(WEB_QUERY, "") : path).replace(QUERY, "");
}

/** What a message calls a file: its path, or the start of a data: address. */
export function shortName(path: string): string {
  return /^data:/i.test(path) && path.length > 48 ? `${path.slice(0, 40)}…` : path;
}

export function baseName(path: string): string {
  if (isNameless(path)) return "";
  const plain = withoutQuery(path);
  return plain.slice(Math.max(plain.lastIndexOf("/"), plain.lastIndexOf("\\")) + 1);
}

/** "hero" for "art/hero.png?v=2", and "" for an address that has no name. */
export function stemOf(path: string): string {
  return baseName(path).replace(/\.[^.]*$/, "");
}

/** In lower case and with its dot, or "". */
export function extensionOf(path: string): string {
  return baseName(path).slice(stemOf(path).length).toLowerCase();
}

/**
 * The path of a file that `from` refers to. Backslashes count as slashes. What a data: or blob:
 * address refers to is taken from the reader's root.
 */
export function resolvePath(from: string, reference: string): string {
  if (isNameless(reference)) return reference;
  const plain = withoutQuery(reference);
  const home = isAbsolute(plain) || isNameless(from) ? "" : withoutQuery(from);
  const folder = home.slice(0, home.length - baseName(home).length);
  const [, root = "", rest] =
    /^([A-Za-z][\w+.-]+:\/\/[^/]*\/|[A-Za-z]:\/|\/+)?(.*)$/s.exec(
      (folder + plain).replaceAll("\\", "/"),
    ) ?? [];
  const parts: string[] = [];
  for (const part of rest.split("/")) {
    if (part === ".." && parts.length > 0 && parts.at(-1) !== "..") parts.pop();
    else if (part !== "." && part !== "") parts.push(part);
  }
  return root + parts.join("/") + reference.slice(plain.length);
}
