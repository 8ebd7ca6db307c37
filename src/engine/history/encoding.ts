// Plain data as JSON. What JSON lacks is written as an object with one key that starts with "$".
import { createGrid, Grid } from "../grid/grid.ts";
import { BadValue, isRecord, mustBe } from "../values/bad-value.ts";
import { isSealed, MOST_DEPTH, mapList, mapRecord, seal } from "../values/data.ts";
import { hashOf } from "../values/digest.ts";

/** A value whose text is longer than this is written once, under its hash, however often it occurs. */
const SHARED_FROM = 1000;

/** The text of each shared value, by its key. */
export type SharedTexts = Map<string, string>;

interface Encoded {
  readonly text: string;
  readonly shared: SharedTexts;
}

/** Large immutable values, such as a level, are encoded once and not at every save. */
const known = new WeakMap<object, Encoded>();

function encodeMembers(value: object, shared: SharedTexts): string {
  if (Array.isArray(value)) return `[${value.map((each) => encode(each, shared)).join(",")}]`;
  const keys = Object.keys(value).sort();
  const text = `{${keys.map((key) => `${JSON.stringify(key)}:${encode(Reflect.get(value, key), shared)}`).join(",")}}`;
  if (value instanceof Grid) return `{"$grid":${text}}`;
  return keys.length === 1 && keys[0].startsWith("$") ? `{"$record":${text}}` : text;
}

function share(value: unknown, text: string, shared: SharedTexts): string {
  if (text.length < SHARED_FROM) return text;
  const key = hashOf(value);
  shared.set(key, text);
  return `{"$shared":"${key}"}`;
}

/** JSON text for a value. The large parts that it refers to are added to `shared`. */
export function encode(value: unknown, shared: SharedTexts): string {
  if (typeof value === "number") {
    return Number.isFinite(value) && !Object.is(value, -0)
      ? String(value)
      : `{"$number":"${value === 0 ? "-0" : value}"}`;
  }
  if (typeof value !== "object" || value === null)
    return share(value, JSON.stringify(value), shared);
  if (!isSealed(value)) return encodeMembers(value, shared);
  let encoded = known.get(value);
  if (!encoded) {
    const own: SharedTexts = new Map();
    encoded = { text: share(value, encodeMembers(value, own), own), shared: own };
    if (own.size > 0) known.set(value, encoded);
  }
  for (const [key, text] of encoded.shared) shared.set(key, text);
  return encoded.text;
}

export function sharedToText(shared: SharedTexts): string {
  return `{${Array.from(shared, ([key, text]) => `"${key}":${text}`).join(",\n")}}`;
}

const SPECIAL_NUMBERS = new Map<unknown, number>([
  ["-0", -0],
  ["Infinity", Infinity],
  ["-Infinity", -Infinity],
]);

/** Gives a function from parsed JSON to the immutable value that `encode` wrote. */
export function decoderOver(shared: unknown): (json: unknown) => unknown {
  const decoded = new Map<string, unknown>();
  const special = (key: string, inner: unknown, depth: number): unknown => {
    if (key === "$number" && SPECIAL_NUMBERS.has(inner)) return SPECIAL_NUMBERS.get(inner);
    if (key === "$record" && isRecord(inner)) return record(inner, depth);
    if (
      key === "$shared" &&
      typeof inner === "string" &&
      isRecord(shared) &&
      Object.hasOwn(shared, inner)
    ) {
      if (!decoded.has(inner)) decoded.set(inner, decode(shared[inner], depth + 1));
      return decoded.get(inner);
    }
    const { width, height, cells } =
      key === "$grid" && isRecord(inner)
        ? record(inner, depth)
        : { width: 0, height: 0, cells: null };
    if (
      typeof width === "number" &&
      typeof height === "number" &&
      Array.isArray(cells) &&
      cells.length === width * height
    ) {
      return createGrid<unknown>(width, height, (x: number, y: number) => cells[y * width + x]);
    }
    throw mustBe(inner, `a value that ${key} can stand for`);
  };
  const record = (
    json: Readonly<Record<string, unknown>>,
    depth: number,
  ): Readonly<Record<string, unknown>> => seal(mapRecord(json, (each) => decode(each, depth + 1)));
  const decode = (json: unknown, depth: number): unknown => {
    if (typeof json !== "object" || json === null) return json;
    // A shared value counts as a level too, which also stops one that refers to itself.
    if (depth > 2 * MOST_DEPTH + 16) throw new RangeError("it nests too deeply");
    if (Array.isArray(json)) return seal(mapList(json, (each) => decode(each, depth + 1)));
    if (!isRecord(json)) throw new BadValue("", "is not JSON");
    const keys = Object.keys(json);
    return keys.length === 1 && keys[0].startsWith("$")
      ? special(keys[0], json[keys[0]], depth)
      : record(json, depth);
  };
  return (json) => decode(json, 0);
}
