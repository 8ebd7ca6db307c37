import { oneOfRule, show } from "../../values/bad-value.ts";
import { immutable } from "../../values/data.ts";
import { toNumber } from "../doc.ts";
import { FileError } from "../file-error.ts";
import { type ReadBytes, readText } from "../text.ts";
import {
  type GameObject,
  type GameObjectVariable,
  MOST_OBJECT_DEPTH,
  VARIABLE_KINDS,
} from "./game-object.ts";
import { unquote } from "./quoting.ts";

const OPEN_OBJECT = /^GameObject\s*(?::\s*)?\{$/;
const OPEN_VARIABLE = /^GameObjectVariable(\w*)\s*(?::\s*)?\{$/;
const END = /^\}\s*end\s+(\w+)$/;
const FIELD = /^(name|type|value)\s*:(.*)$/s;

type Kind = GameObjectVariable["kind"];
type Item = string | number | GameObject;

class Reader {
  readonly #file: string;
  readonly #lines: readonly string[];
  /** The number of the line last read. */
  #line = 0;

  constructor(file: string, text: string) {
    this.#file = file;
    this.#lines = text.split("\n");
  }

  readAll(): GameObject[] {
    const objects: GameObject[] = [];
    for (let line = this.#next(); line !== undefined; line = this.#next()) {
      if (!OPEN_OBJECT.test(line)) throw this.#unexpected(line, '"GameObject {"');
      objects.push(this.#object(1));
    }
    return objects;
  }

  #next(): string | undefined {
    while (this.#line < this.#lines.length) {
      const line = this.#lines[this.#line++].trim();
      if (line !== "") return line;
    }
    return undefined;
  }

  #error(problem: string, line = this.#line): FileError {
    return new FileError(this.#file, line, problem);
  }

  #unexpected(line: string, wanted: string): FileError {
    return this.#error(`found ${show(line)}, but expected ${wanted}`);
  }

  /** The lines of a block, up to its end line. */
  *#block(name: string, mayEndFile = false): Generator<string> {
    const opened = this.#line;
    for (let line = this.#next(); line !== undefined; line = this.#next()) {
      const ended = END.exec(line)?.[1];
      if (ended === name || (name === "GameObjectVariable" && ended?.startsWith(name))) return;
      if (ended) throw this.#unexpected(line, `"} end ${name}" for the block on line ${opened}`);
      yield line;
    }
    if (!mayEndFile) throw this.#error(`the file ends before this block's "} end ${name}"`, opened);
  }

  #once<T>(fields: Map<string, T>, key: string, value: T): void {
    if (fields.has(key)) throw this.#error(`this block has a second "${key}"`);
    fields.set(key, value);
  }

  #object(depth: number): GameObject {
    if (depth > MOST_OBJECT_DEPTH)
      throw this.#error(`objects nest more than ${MOST_OBJECT_DEPTH} deep`);
    const fields = new Map<string, string>();
    const variables: GameObjectVariable[] = [];
    for (const line of this.#block("GameObject", depth === 1)) {
      const [, key, rest] = FIELD.exec(line) ?? [];
      const named = OPEN_VARIABLE.exec(line)?.[1];
      const kind = VARIABLE_KINDS.find((each) => each === named);
      if (key === "name" || key === "type") this.#once(fields, key, unquote(rest.trim()));
      else if (kind) variables.push(this.#variable(kind, depth));
      else if (named !== undefined)
        throw this.#error(
          `the variable's kind is ${show(named)}, but must be ${oneOfRule(VARIABLE_KINDS)}`,
        );
      else
        throw this.#unexpected(
          line,
          '"name:", "type:", a GameObjectVariable block or "} end GameObject"',
        );
    }
    return { name: fields.get("name") ?? "", type: fields.get("type") ?? "", variables };
  }

  #variable(kind: Kind, depth: number): GameObjectVariable {
    const opened = this.#line;
    const fields = new Map<string, readonly Item[]>();
    for (const line of this.#block("GameObjectVariable")) {
      const [, key, given] = FIELD.exec(line) ?? [];
      if (!key)
        throw this.#unexpected(line, '"type:", "name:", "value:" or "} end GameObjectVariable"');
      const rest = given.trim();
      if (key === "value") this.#once(fields, key, this.#items(kind, rest, depth));
      else this.#once(fields, key, [key === "type" ? this.#number(rest) : unquote(rest)]);
    }
    const items = fields.get("value");
    if (!items) throw this.#error('this variable has no "value:"', opened);
    const isList = kind.endsWith("List");
    if (!isList && (items.length > 1 || (items.length === 0 && kind === "Number"))) {
      throw this.#error(
        `this ${kind} variable has ${items.length} values, but must have one`,
        opened,
      );
    }
    const value = isList ? items : (items[0] ?? (kind === "String" ? "" : null));
    // #items has read each item as the kind calls for.
    return {
      kind,
      type: fields.get("type")?.[0] ?? null,
      name: fields.get("name")?.[0] ?? "",
      value,
    } as GameObjectVariable;
  }

  #items(kind: Kind, first: string, depth: number): Item[] {
    const item = (line: string): Item => {
      if (kind.startsWith("String")) return unquote(line);
      if (kind.startsWith("Number")) return this.#number(line);
      if (!OPEN_OBJECT.test(line)) throw this.#unexpected(line, '"GameObject {"');
      return this.#object(depth + 1);
    };
    if (first === "{") return Array.from(this.#block("value"), item);
    return first === "" ? [] : [item(first)];
  }

  #number(text: string): number {
    const number = /^-?Infinity$/.test(text) ? Number(text) : toNumber(text);
    if (Number.isNaN(number)) throw this.#unexpected(text, "a number, such as 12 or -0.5");
    return number;
  }
}

/** Reads the objects in a file of GameObject text. A fault is a `FileError`. */
export async function loadGameObjects(
  path: string,
  readBytes: ReadBytes,
): Promise<readonly GameObject[]> {
  return immutable(new Reader(path, await readText(path, readBytes)).readAll());
}
