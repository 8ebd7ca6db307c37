// A line is trimmed when it is read, so text that trimming or the format would change is written as a
// JSON string. Only such text is read as one: any other line in quotes keeps its quotes.

function innerOf(text: string): string | undefined {
  if (text.length < 2 || !text.startsWith('"') || !text.endsWith('"')) return undefined;
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function needsQuotes(text: string): boolean {
  if (
    text === "" ||
    text !== text.trim() ||
    text === "{" ||
    /^\}\s*end\b|[\p{Cc}\p{Cs}]/u.test(text)
  )
    return true;
  const inner = innerOf(text);
  return inner !== undefined && needsQuotes(inner);
}

export function quote(text: string): string {
  return needsQuotes(text) ? JSON.stringify(text) : text;
}

export function unquote(line: string): string {
  const inner = innerOf(line);
  return inner !== undefined && needsQuotes(inner) ? inner : line;
}
