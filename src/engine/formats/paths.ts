/** Whether the path starts at a root, a drive letter or a URL scheme. */
export function isAbsolute(path: string): boolean {
  return /^([\\/]|[A-Za-z][\w+.-]*:[\\/])/.test(path);
}

export function baseName(path: string): string {
  return path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1);
}

/** The path of a file that `from` refers to. Backslashes count as slashes. */
export function resolvePath(from: string, reference: string): string {
  const whole = isAbsolute(reference)
    ? reference
    : from.slice(0, from.length - baseName(from).length) + reference;
  const [, root = "", rest] =
    /^([A-Za-z][\w+.-]+:\/\/[^/]*\/|[A-Za-z]:\/|\/+)?(.*)$/s.exec(whole.replaceAll("\\", "/")) ??
    [];
  const parts: string[] = [];
  for (const part of rest.split("/")) {
    if (part === ".." && parts.length > 0 && parts.at(-1) !== "..") parts.pop();
    else if (part !== "." && part !== "") parts.push(part);
  }
  return root + parts.join("/");
}
