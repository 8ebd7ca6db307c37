// Apart from the readers, which are loaded only for a file that needs them.
import { extensionOf } from "../paths.ts";

export function isXmlAtlas(text: string): boolean {
  return /^\s*</.test(text) && /<TextureAtlas\b/i.test(text);
}

export function isTextAtlas(path: string, text: string): boolean {
  if (/^\s*([<{]|$)/.test(text)) return false;
  return extensionOf(path) === ".atlas" || /^[ \t]*(xy|bounds)[ \t]*:[ \t]*-?\d/m.test(text);
}
