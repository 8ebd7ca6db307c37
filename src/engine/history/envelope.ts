// What saves and recordings have in common: a JSON object that begins with a header.
import { FileError, type FileErrorReason } from "../formats/file-error.ts";
import { LIMITS } from "../formats/limits.ts";
import { decodeText } from "../formats/text.ts";
import { isRecord, messageOf, show } from "../values/bad-value.ts";
import { hashOf } from "../values/digest.ts";

export type HistoryKind = "save" | "recording";

const FORMAT = 1;
const MOST_CHARACTERS = 64 * 1024 * 1024;

export interface Header {
  readonly game: string;
  readonly version: number;
}

/** A file's text, or its bytes in any encoding that a text editor may have left it in. */
export type FileContent = string | Uint8Array;

export function refusal(
  file: string,
  reason: FileErrorReason,
  problem: string,
  cause?: unknown,
): FileError {
  const options = cause === undefined ? undefined : { cause };
  return Object.assign(new FileError(file, undefined, problem, options), { reason });
}

/** Tells a save or a recording without parsing it, so also one that is cut or damaged. */
export function historyKindOf(content: FileContent): HistoryKind | undefined {
  // Dropping the zero bytes is enough to read these few words in UTF-16.
  const text =
    typeof content === "string" ? content : new TextDecoder().decode(content).replaceAll("\0", "");
  const kind = /"kind"\s*:\s*"byvalue-(save|recording)"/.exec(text)?.[1];
  return kind === "save" || kind === "recording" ? kind : undefined;
}

function checksumOf(kind: HistoryKind, { game, version }: Header, content: unknown): string {
  return hashOf({ kind, format: FORMAT, game, version, content });
}

/** `content` is what the checksum covers, and `members` is its text. What could not be read again is a RangeError. */
export function wrap(kind: HistoryKind, header: Header, content: unknown, members: string): string {
  const head = {
    kind: `byvalue-${kind}`,
    format: FORMAT,
    game: header.game,
    version: header.version,
    checksum: checksumOf(kind, header, content),
  };
  const text = `${JSON.stringify(head).slice(0, -1)},\n${members}}\n`;
  const tooMany = (count: number, unit: string, most: number): RangeError =>
    new RangeError(`The ${kind} would have ${count} ${unit}, and the limit is ${most}`);
  if (text.length > MOST_CHARACTERS) throw tooMany(text.length, "characters", MOST_CHARACTERS);
  // A character takes three bytes at most.
  const bytes = 3 * text.length > LIMITS.fileBytes ? new TextEncoder().encode(text).length : 0;
  if (bytes > LIMITS.fileBytes) throw tooMany(bytes, "bytes", LIMITS.fileBytes);
  return text;
}

/** Whether brackets are still open at the end of the text. */
function endsEarly(text: string): boolean {
  let depth = 0;
  let inString = false;
  for (let at = 0; at < text.length; at++) {
    const symbol = text[at];
    if (symbol === '"') inString = !inString;
    else if (inString) at += symbol === "\\" ? 1 : 0;
    else
      depth += Number(symbol === "{" || symbol === "[") - Number(symbol === "}" || symbol === "]");
  }
  return depth > 0 && !/\}\s*\n\s*$/.test(text.slice(-40));
}

function textOf(given: FileContent, file: string): string {
  const expectAtMost = (count: number, unit: string, most: number): void => {
    if (count > most)
      throw refusal(file, "too-large", `the file has ${count} ${unit}, and the limit is ${most}`);
  };
  if (typeof given === "string") {
    expectAtMost(given.length, "characters", MOST_CHARACTERS);
    return given.replace(/^[\uFEFF\s]+/, "");
  }
  expectAtMost(given.length, "bytes", LIMITS.fileBytes);
  let text: string;
  try {
    text = decodeText(file, given);
  } catch (error) {
    throw Object.assign(Object(error), { reason: historyKindOf(given) ? "damaged" : "wrong-kind" });
  }
  return textOf(text, file);
}

function parse(
  kind: HistoryKind,
  given: FileContent,
  file: string,
): Readonly<Record<string, unknown>> {
  const text = textOf(given, file);
  if (text === "") throw refusal(file, "damaged", "the file is empty");
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    if (historyKindOf(text) !== undefined || `{"kind":"byvalue-${kind}"`.startsWith(text)) {
      const fault = endsEarly(text)
        ? "cut short: its end is missing"
        : "corrupt: it is not valid JSON";
      throw refusal(file, "damaged", `the ${kind} is ${fault}`);
    }
  }
  if (!isRecord(json) || (json.kind !== "byvalue-save" && json.kind !== "byvalue-recording"))
    throw refusal(file, "wrong-kind", `this is not a Byvalue ${kind}`);
  if (json.kind !== `byvalue-${kind}`)
    throw refusal(
      file,
      "wrong-kind",
      `this is a ${json.kind.slice("byvalue-".length)}, not a ${kind}`,
    );
  return json;
}

export interface Opened<T> extends Header {
  readonly content: T;
}

/** Reads the header, and checks the checksum against what `decode` makes of the rest. */
export function unwrap<T>(
  kind: HistoryKind,
  given: FileContent,
  file: string,
  decode: (json: Readonly<Record<string, unknown>>) => T,
): Opened<T> {
  const json = parse(kind, given, file);
  const { format, game, version } = json;
  if (typeof format === "number" && Number.isInteger(format) && format > FORMAT) {
    throw refusal(
      file,
      "newer",
      `the ${kind} is from a newer Byvalue: its format is ${format}, and this one reads up to ${FORMAT}`,
    );
  }
  return orCorrupt(kind, file, () => {
    if (format !== FORMAT || typeof game !== "string" || typeof version !== "number")
      throw new Error("its header is incomplete");
    const content = decode(json);
    if (json.checksum !== checksumOf(kind, { game, version }, content))
      throw new Error("its checksum does not match");
    return { game, version, content };
  });
}

export function orCorrupt<T>(kind: HistoryKind, file: string, read: () => T): T {
  try {
    return read();
  } catch (cause) {
    throw cause instanceof FileError
      ? cause
      : refusal(file, "damaged", `the ${kind} is corrupt: ${messageOf(cause)}`, cause);
  }
}

export function expectOwn(
  kind: HistoryKind,
  file: string,
  header: Header,
  game: { readonly id: string; readonly version: number },
): void {
  if (header.game !== game.id)
    throw refusal(
      file,
      "other-game",
      `the ${kind} is from another game: ${show(header.game)}, not "${game.id}"`,
    );
  if (header.version > game.version) {
    throw refusal(
      file,
      "newer",
      `the ${kind} is from a newer version of the game: ${header.version}, and this is ${game.version}`,
    );
  }
}
