import { oneOfRule, show } from "../values/bad-value.ts";
import { FileError } from "./file-error.ts";

export type DocValue = string | number | boolean | null | Doc | readonly DocValue[];

export interface Range {
  readonly min?: number;
  readonly max?: number;
}

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** The number that a value is or spells, or NaN. */
export function toNumber(value: unknown): number {
  if (typeof value === "number") return value;
  return typeof value === "string" && value.length < 400 && DECIMAL.test(value.trim())
    ? Number(value)
    : Number.NaN;
}

function describe(value: DocValue): string {
  return value instanceof Doc ? "an object" : Array.isArray(value) ? "a list" : show(value);
}

/**
 * One object of a JSON file or element of an XML file. Its getters check what they return, and a
 * failure names the file, line and field. A getter given no fallback requires its field.
 */
export class Doc {
  readonly file: string;
  readonly line: number;
  /** What messages call it: "layers[2]" or "<layer>". */
  readonly label: string;
  /** In the file's order, with any repeated keys. */
  readonly entries: [string, DocValue][] = [];
  readonly #byKey = new Map<string, DocValue>();
  readonly #lines = new Map<string, number>();

  constructor(file: string, line: number, label: string) {
    this.file = file;
    this.line = line;
    this.label = label;
  }

  put(key: string, value: DocValue, line = this.line): this {
    this.entries.push([key, value]);
    this.#byKey.set(key, value);
    if (line !== this.line) this.#lines.set(key, line);
    return this;
  }

  /** Null counts as absent. */
  get(key: string): Exclude<DocValue, null> | undefined {
    return this.#byKey.get(key) ?? undefined;
  }

  has(key: string): boolean {
    return this.get(key) !== undefined;
  }

  /** An error about a field, or with "" about the object itself. */
  error(key: string, problem: string, options?: ErrorOptions): FileError {
    const name = [this.label, key].filter(Boolean).join(this.label.startsWith("<") ? " " : ".");
    return new FileError(
      this.file,
      this.#lines.get(key) ?? this.line,
      `${name || "the file"} ${problem}`,
      options,
    );
  }

  mustBe(key: string, rule: string): FileError {
    const value = this.get(key);
    return this.error(
      key,
      value === undefined
        ? `is missing; it must be ${rule}`
        : `is ${describe(value)}, but must be ${rule}`,
    );
  }

  text(key: string, fallback?: string): string {
    const value = this.get(key) ?? fallback;
    if (value === undefined || typeof value === "object") throw this.mustBe(key, "text");
    return String(value);
  }

  number(key: string, fallback?: number, range: Range = {}): number {
    return this.#number(key, fallback, range, "a number", Number.isFinite);
  }

  whole(key: string, fallback?: number, range: Range = { min: 0 }): number {
    return this.#number(key, fallback, range, "a whole number", Number.isSafeInteger);
  }

  flag(key: string, fallback: boolean): boolean {
    const value = this.get(key) ?? fallback;
    const word = typeof value === "object" ? "" : String(value).trim().toLowerCase();
    if (!/^(true|false|0|1)$/.test(word)) throw this.mustBe(key, "true or false");
    return word === "true" || word === "1";
  }

  oneOf<const T extends string>(key: string, choices: readonly T[], fallback?: T): T {
    const value = this.get(key) ?? "";
    const word = typeof value === "string" ? value.trim() || fallback : undefined;
    const choice = choices.find((each) => each === word);
    if (choice === undefined) throw this.mustBe(key, oneOfRule(choices));
    return choice;
  }

  child(key: string): Doc {
    const child = this.optionalChild(key);
    if (!child) throw this.mustBe(key, "an object");
    return child;
  }

  optionalChild(key: string): Doc | undefined {
    const value = this.get(key);
    if (value === undefined || value instanceof Doc) return value;
    throw this.mustBe(key, "an object");
  }

  /** An absent list is empty. */
  list(key: string): readonly DocValue[] {
    const value = this.get(key) ?? [];
    if (typeof value !== "object" || value instanceof Doc) throw this.mustBe(key, "a list");
    return value;
  }

  children(key: string): Doc[] {
    return this.list(key).map((each, index) => {
      if (each instanceof Doc) return each;
      throw this.error(key, `holds ${describe(each)} at [${index}], but must hold objects`);
    });
  }

  #number(
    key: string,
    fallback: number | undefined,
    range: Range,
    kind: string,
    valid: (value: number) => boolean,
  ): number {
    if (fallback !== undefined && !this.has(key)) return fallback;
    const { min = -Infinity, max = Infinity } = range;
    const value = toNumber(this.get(key));
    if (valid(value) && value >= min && value <= max) return value;
    const from = range.min === undefined ? "" : ` from ${min}`;
    throw this.mustBe(key, `${kind}${from}${range.max === undefined ? "" : ` up to ${max}`}`);
  }
}
