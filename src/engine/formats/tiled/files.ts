import type { Doc } from "../doc.ts";
import { FileError } from "../file-error.ts";
import { parseJson } from "../json.ts";
import { LIMITS } from "../limits.ts";
import { refuseOtherKind } from "../other-kinds.ts";
import { resolvePath } from "../paths.ts";
import { decodeText, type ReadBytes, readFileBytes } from "../text.ts";
import { docFromXml } from "./from-xml.ts";

export type TiledKind = "map" | "tileset" | "template";

/** Reads XML or JSON by what the text is, whatever the file is called. */
export function parseDoc(file: string, text: string, wanted?: string): Doc {
  // Text of another kind is named as that, before the parser can find fault with it.
  if (!/<(map|tileset|template)\b|^\s*\{/.test(text)) refuseOtherKind(file, text, wanted);
  return text.trimStart().startsWith("<") ? docFromXml(file, text) : parseJson(file, text);
}

/** What kind of Tiled file this is, if any. JSON from before Tiled 1.0 does not say. */
export function tiledKindOf(doc: Doc): TiledKind | undefined {
  const type = doc.get("type");
  if (type === "map" || type === "tileset" || type === "template") return type;
  if (doc.label.startsWith("<")) return undefined;
  if (doc.has("layers") && doc.has("tilewidth")) return "map";
  return doc.has("tilewidth") ? "tileset" : doc.has("object") ? "template" : undefined;
}

function expectKind(doc: Doc, kind: TiledKind): Doc {
  const found = tiledKindOf(doc);
  if (found === kind) return doc;
  throw new FileError(
    doc.file,
    doc.line,
    found ? `this is a Tiled ${found}, where a ${kind} is needed` : `this is not a Tiled ${kind}`,
  );
}

/** The files of one load. Each is read once, however often it is named. */
export class TiledFiles {
  readonly #readBytes: ReadBytes;
  readonly #docs = new Map<string, Doc>();
  readonly #missing = new WeakSet<FileError>();

  constructor(readBytes: ReadBytes) {
    this.#readBytes = readBytes;
  }

  async open(path: string, kind: TiledKind): Promise<Doc> {
    const text = decodeText(path, await readFileBytes(path, this.#readBytes));
    const doc = parseDoc(path, text, `a Tiled ${kind}`);
    if (!tiledKindOf(doc)) refuseOtherKind(path, text, `a Tiled ${kind}`);
    return expectKind(doc, kind);
  }

  /** Whether `follow` threw this because it could not read the file, and not for what is in it. */
  isMissing(error: unknown): error is FileError {
    return error instanceof FileError && this.#missing.has(error);
  }

  /** The file that a field names. If it cannot be read, the error points at that field. */
  async follow(from: Doc, key: string, kind: TiledKind): Promise<Doc> {
    const path = resolvePath(from.file, from.text(key).trim());
    let doc = this.#docs.get(path);
    if (!doc) {
      if (this.#docs.size >= LIMITS.files)
        throw from.error(key, `takes the map past ${LIMITS.files} files`);
      const bytes = await readFileBytes(path, this.#readBytes).catch((cause: FileError) => {
        const error = from.error(key, `names a ${kind} that is missing: ${cause.message}`, {
          cause,
        });
        this.#missing.add(error);
        throw error;
      });
      doc = parseDoc(path, decodeText(path, bytes));
      this.#docs.set(path, doc);
    }
    return expectKind(doc, kind);
  }
}
