import { BadValue, isRecord, mustBe, unlent, within } from "./bad-value.ts";

/** The type with every level read-only. Lists are named apart so that recursive types do not unfold for ever. */
export type DeepReadonly<T> = T extends
  | string
  | number
  | boolean
  | null
  | undefined
  | { equals(other: never): boolean }
  ? T
  : T extends readonly (infer E)[]
    ? E[] extends T
      ? readonly DeepReadonly<E>[]
      : { readonly [K in keyof T]: DeepReadonly<T[K]> }
    : { readonly [K in keyof T]: DeepReadonly<T[K]> };

/** How deep lists and records may nest. It also stops a value that contains itself. */
export const MOST_DEPTH = 256;

const sealed = new WeakSet<object>();

/** Freezes a value whose parts are immutable already, and lets `immutable` share it from now on. */
export function seal<T extends object>(value: T): Readonly<T> {
  sealed.add(Object.freeze(value));
  return value;
}

export function isSealed(value: object): boolean {
  return sealed.has(value);
}

function copy(value: unknown, depth: number): unknown {
  if (typeof value === "number" && !Number.isNaN(value)) return value;
  if (typeof value === "string" || typeof value === "boolean" || value === null) return value;
  if (typeof value === "object" && sealed.has(value)) return value;
  if (depth > MOST_DEPTH) {
    throw new RangeError(`A value nests more than ${MOST_DEPTH} deep, or contains itself`);
  }
  if (Array.isArray(value)) return seal(mapList(value, (each) => copy(each, depth + 1)));
  const plain = unlent(value);
  if (isRecord(plain)) return seal(mapRecord(plain, (each) => copy(each, depth + 1)));
  throw mustBe(value, "plain data: a number, flag, text, null, list, record or grid");
}

/** A deeply frozen copy of plain data. Parts that are immutable already are shared. */
export function immutable<T>(value: T): DeepReadonly<T> {
  return copy(value, 0) as DeepReadonly<T>;
}

/** Maps a list, holes too, and names the index of a value that `change` refuses. */
export function mapList<T>(
  list: readonly unknown[],
  change: (value: unknown, index: number) => T,
): T[] {
  const result: T[] = [];
  try {
    while (result.length < list.length) result.push(change(list[result.length], result.length));
  } catch (error) {
    throw error instanceof BadValue ? within(`[${result.length}]`, error) : error;
  }
  return result;
}

/**
 * Maps a record, and names the key of a value that `change` refuses. The keys come out sorted, so
 * that equal records also iterate alike.
 */
export function mapRecord<T>(
  record: Readonly<Record<string, unknown>>,
  change: (value: unknown, key: string) => T,
): Record<string, T> {
  return Object.fromEntries(
    Object.keys(record)
      .sort()
      .map((key) => {
        try {
          return [key, change(record[key], key)];
        } catch (error) {
          throw within(`.${key}`, error);
        }
      }),
  );
}

/** Deep equality of plain data and grids. As in the hash, 0 and -0 differ. */
export function equal(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return false;
  if (Array.isArray(a) || Array.isArray(b)) {
    if (!Array.isArray(a) || !Array.isArray(b) || a.length !== b.length) return false;
    for (let index = 0; index < a.length; index++) if (!equal(a[index], b[index])) return false;
    return true;
  }
  const plain = isRecord(a);
  if (plain !== isRecord(b)) return false;
  if (!plain && "equals" in a && typeof a.equals === "function") return a.equals(b);
  const [first, second] = [a, b] as Record<string, unknown>[];
  const keys = Object.keys(a);
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index];
    if (!equal(first[key], second[key]) || !Object.hasOwn(b, key)) return false;
  }
  return keys.length === Object.keys(b).length;
}

/** Orders text by code unit. `localeCompare` would differ from machine to machine. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}
