import { parseXml as parse, XmlElement, XmlError } from "@rgrove/parse-xml";
import { FileError } from "./file-error.ts";
import { LIMITS } from "./limits.ts";

export interface XmlFile {
  readonly root: XmlElement;
  lineOf(element: XmlElement): number;
}

function lineFinder(text: string): (offset: number) => number {
  const starts = [0];
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) starts.push(at + 1);
  return (offset) => {
    let low = 0;
    for (let high = starts.length; high - low > 1; ) {
      const middle = (low + high) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  };
}

/** Where elements first nest too deeply, if they do. The parser recurses, so this comes first. */
function tooDeepAt(text: string): number | undefined {
  let depth = 0;
  for (let at = text.indexOf("<"); at >= 0; ) {
    const closer = text.startsWith("<!--", at)
      ? "-->"
      : text.startsWith("<![CDATA[", at)
        ? "]]>"
        : "";
    const skipped = closer ? text.indexOf(closer, at) : at;
    if (skipped < 0) return undefined;
    // No attribute holds a "<", so the tag ends before the next one.
    const next = text.indexOf("<", skipped + 1);
    if (text[at + 1] === "/") depth--;
    else if (text[at + 1] !== "!" && text[at + 1] !== "?") {
      const tag = text.slice(at, next < 0 ? undefined : next).replace(/"[^"]*"|'[^']*'/g, "");
      if (tag[tag.indexOf(">") - 1] !== "/" && ++depth > LIMITS.nesting) return at;
    }
    at = next;
  }
  return undefined;
}

/** Reads well-formed XML. It follows no external entity and expands no declared one. */
export function parseXml(file: string, text: string): XmlFile {
  const lineAt = lineFinder(text);
  const deep = tooDeepAt(text);
  if (deep !== undefined)
    throw new FileError(file, lineAt(deep), `the XML nests more than ${LIMITS.nesting} deep`);
  // XML allows nothing before its declaration, but people leave blank lines there.
  const body = text.trim();
  const skipped = text.length - text.trimStart().length;
  try {
    const { root } = parse(body, { includeOffsets: true });
    if (!root) throw new FileError(file, 1, "the XML has no root element");
    return { root, lineOf: (element) => lineAt(skipped + element.start) };
  } catch (cause) {
    if (!(cause instanceof XmlError)) throw cause;
    const problem = cause.message
      .split("\n")[0]
      .replace(/ \(line \d+, column \d+\)$/, "")
      .slice(0, 200);
    throw new FileError(
      file,
      lineAt(skipped) + cause.line - 1,
      `this is not valid XML: ${problem}`,
      { cause },
    );
  }
}

export function elementsIn(parent: XmlElement): XmlElement[] {
  return parent.children.filter((child) => child instanceof XmlElement);
}
