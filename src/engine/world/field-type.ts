import { Grid } from "../grid/grid.ts";
import { BadValue, isRecord, mustBe, oneOfRule, within } from "../values/bad-value.ts";
import { immutable, mapList, seal } from "../values/data.ts";

/**
 * What the world does with a field beyond storing it. `number` has a writable column; `owner` and
 * `key` are indexed by value; `id` and `owner` name other entities.
 */
export type FieldRole = "number" | "id" | "owner" | "key" | "data";

/** The type of one field: its default, and the check that every value passes on its way in. */
export class Field<T> {
  /** Undefined where the field has no default and must be given. */
  readonly initial: T | undefined;
  /** Returns the value as immutable data, or throws. */
  readonly accept: (value: unknown) => T;
  /** @internal */
  readonly role: FieldRole;

  /** @internal */
  constructor(role: FieldRole, initial: unknown, accept: (value: unknown) => T) {
    this.role = role;
    this.accept = accept;
    this.initial = initial === undefined ? undefined : accept(initial);
  }
}

/** The value type that a default, or a `field` helper, stands for. */
export type ValueOf<S> =
  S extends Field<infer T>
    ? T
    : S extends number
      ? number
      : S extends string
        ? string
        : S extends boolean
          ? boolean
          : S extends Grid<infer C>
            ? Grid<C>
            : S extends null
              ? null
              : S extends readonly (infer E)[]
                ? readonly ValueOf<E>[]
                : { readonly [K in keyof S]: ValueOf<S[K]> };

export type Fields = Readonly<Record<string, unknown>>;

/** A field of one kind of primitive. */
export function checked<T>(
  role: FieldRole,
  initial: unknown,
  rule: string,
  valid: (value: unknown) => value is T,
): Field<T> {
  return new Field(role, initial, (value) => {
    if (valid(value)) return value;
    throw mustBe(value, rule);
  });
}

/** A field of lists or records. What it has accepted once is shared, not checked and copied again. */
export function composite<T extends object>(
  initial: unknown,
  build: (value: unknown) => T,
): Field<T> {
  const accepted = new WeakSet<object>();
  return new Field("data", initial, (value) => {
    if (typeof value === "object" && value !== null && accepted.has(value)) return value as T;
    const built = build(value);
    accepted.add(seal(built));
    return built;
  });
}

export function listField<T>(each: Field<T>, initial: readonly unknown[]): Field<readonly T[]> {
  return composite(initial, (value) => {
    if (!Array.isArray(value)) throw mustBe(value, "a list");
    return mapList(value, each.accept);
  });
}

/** The fields of a record, in the order of their names. */
export class RecordType {
  readonly names: readonly string[];
  readonly fields: readonly Field<unknown>[];
  /** Copying an object that has the keys already is much faster than adding them one by one. */
  readonly blank: Readonly<Record<string, unknown>>;
  readonly #positions: ReadonlyMap<string, number>;

  constructor(specs: Fields) {
    if (!isRecord(specs)) throw mustBe(specs, "an object of defaults");
    if (Object.hasOwn(specs, "__proto__")) throw new BadValue(".__proto__", "cannot be a field");
    this.names = Object.keys(specs).sort();
    this.blank = Object.fromEntries(this.names.map((name) => [name, null]));
    this.#positions = new Map(this.names.map((name, position) => [name, position]));
    this.fields = this.names.map((name) => {
      try {
        return toField(specs[name]);
      } catch (error) {
        throw within(`.${name}`, error);
      }
    });
  }

  get hasDefaults(): boolean {
    return this.fields.every((each) => each.initial !== undefined);
  }

  positionOf(name: string): number {
    const position = this.#positions.get(name);
    if (position !== undefined) return position;
    throw new BadValue(`.${name}`, `is not a field; a field is ${oneOfRule(this.names)}`);
  }

  /** The checked values by position, with undefined for the fields that `given` leaves out. */
  acceptSome(given: unknown): unknown[] {
    if (!isRecord(given)) throw mustBe(given, "an object of fields");
    const values: unknown[] = new Array(this.names.length).fill(undefined);
    for (const name in given) {
      const position = this.positionOf(name);
      try {
        values[position] = this.fields[position].accept(given[name]);
      } catch (error) {
        throw within(`.${name}`, error);
      }
    }
    return values;
  }

  /** The checked values by position, with defaults for the fields that `given` leaves out. */
  acceptAll(given: unknown): unknown[] {
    const values = this.acceptSome(given);
    for (let position = 0; position < values.length; position++) {
      if (values[position] !== undefined) continue;
      values[position] = this.fields[position].initial;
      if (values[position] === undefined)
        throw new BadValue(`.${this.names[position]}`, "is missing");
    }
    return values;
  }

  toRecord(values: readonly unknown[]): Record<string, unknown> {
    const record = { ...this.blank };
    for (let position = 0; position < values.length; position++) {
      record[this.names[position]] = values[position];
    }
    return record;
  }
}

export function recordField(specs: Fields): Field<Fields> {
  const type = new RecordType(specs);
  return composite(type.hasDefaults ? {} : undefined, (value) =>
    type.toRecord(type.acceptAll(value)),
  );
}

export const isNumber = (value: unknown): value is number =>
  typeof value === "number" && !Number.isNaN(value);
export const isText = (value: unknown): value is string => typeof value === "string";
const isFlag = (value: unknown): value is boolean => typeof value === "boolean";

function inferField(spec: unknown): Field<unknown> {
  if (spec instanceof Field) return spec;
  if (typeof spec === "number") return checked("number", spec, "a number", isNumber);
  if (typeof spec === "string") return checked("data", spec, "text", isText);
  if (typeof spec === "boolean") return checked("data", spec, "true or false", isFlag);
  if (spec instanceof Grid) {
    return new Field("data", spec, (value) => {
      if (value instanceof Grid) return spec.adopt(value);
      throw mustBe(value, "a grid");
    });
  }
  if (Array.isArray(spec)) return listField(new Field("data", null, immutable), spec);
  if (isRecord(spec) && Object.keys(spec).length > 0) return recordField(spec);
  // null and {} say nothing of what the field will hold.
  return new Field("data", immutable(spec), immutable);
}

/** The field that a default, or a `field` helper, stands for. */
export function toField<S>(spec: S): Field<ValueOf<S>> {
  return inferField(spec) as Field<ValueOf<S>>;
}

/** Checks a value against a field, and names it `place` in the error. */
export function acceptAs<T>(place: string, type: Field<T>, value: unknown): T {
  try {
    return type.accept(value);
  } catch (error) {
    throw within(place, error);
  }
}
