import { Grid } from "../grid/grid.ts";
import { BadValue, isRecord, mustBe, oneOfRule, unlent, within } from "../values/bad-value.ts";
import { immutable, mapList, seal } from "../values/data.ts";

/**
 * What the world does with a field beyond storing it. `number` has a writable column; `owner` and
 * `key` are indexed by value; `id` and `owner` name other entities.
 */
export type FieldRole = "number" | "id" | "owner" | "key" | "data";

/** The numbers that a field takes. */
export interface Bounds {
  readonly min: number;
  readonly max: number;
  readonly whole: boolean;
  /** Whether the number is 0xrrggbb, and so blends channel by channel. */
  readonly color: boolean;
}

export function isWithin(bounds: Bounds, value: unknown): value is number {
  return (
    typeof value === "number" &&
    value >= bounds.min &&
    value <= bounds.max &&
    (!bounds.whole || Number.isInteger(value))
  );
}

/** The type of one field: its default, and the check that every value passes on its way in. */
export class Field<T> {
  /** Undefined where the field has no default and must be given. */
  readonly initial: T | undefined;
  /** Returns the value as immutable data, or throws. */
  readonly accept: (value: unknown) => T;
  /** @internal */
  readonly role: FieldRole;
  /** @internal Of a number field, optional or not. Hot paths test these in place of calling `accept`. */
  readonly bounds: Bounds | undefined;

  /** @internal */
  constructor(role: FieldRole, initial: unknown, accept: (value: unknown) => T, bounds?: Bounds) {
    this.bounds = bounds;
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

export function numberField(initial: number, rule: string, bounds: Bounds): Field<number> {
  const accept = (value: unknown): number => {
    if (isWithin(bounds, value)) return value;
    throw mustBe(value, rule);
  };
  return new Field("number", initial, accept, bounds);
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

/** Short lists are written out, which the engine builds in place and in half the time of `slice`. */
function copyOf(list: readonly unknown[]): unknown[] {
  switch (list.length) {
    case 1:
      return [list[0]];
    case 2:
      return [list[0], list[1]];
    case 3:
      return [list[0], list[1], list[2]];
    case 4:
      return [list[0], list[1], list[2], list[3]];
    default:
      return list.slice();
  }
}

const serialsByName = new Map<string, number>();

/** A small number for look-ups in arrays. It depends on load order, so it is never state. */
function serialOf(name: string): number {
  const serial = serialsByName.get(name) ?? serialsByName.size;
  serialsByName.set(name, serial);
  return serial;
}

/** The fields of a record, in the order of their names. */
export class RecordType {
  readonly names: readonly string[];
  readonly fields: readonly Field<unknown>[];
  /** Copying an object that has the keys already is much faster than adding them one by one. */
  readonly blank: Readonly<Record<string, unknown>>;
  readonly hasDefaults: boolean;
  #nameSerials: readonly number[] | undefined;
  #boundsByName: readonly (Bounds | undefined)[] | undefined;
  #positionsByName: readonly (number | undefined)[] | undefined;
  readonly #defaults: readonly unknown[];
  readonly #unset: readonly unknown[];

  constructor(specs: Fields) {
    if (!isRecord(specs)) throw mustBe(specs, "an object of defaults");
    if (Object.hasOwn(specs, "__proto__")) throw new BadValue(".__proto__", "cannot be a field");
    this.names = Object.keys(specs).sort();
    this.blank = Object.fromEntries(this.names.map((name) => [name, null]));

    this.fields = this.names.map((name) => {
      try {
        return toField(specs[name]);
      } catch (error) {
        throw within(`.${name}`, error);
      }
    });
    this.#unset = this.fields.map(() => undefined);
    // Filled in, not mapped: V8 would store whole numbers apart, and convert each copy at its first fraction.
    this.#defaults = Object.assign(
      this.#unset.slice(),
      this.fields.map((each) => each.initial),
    );
    this.hasDefaults = !this.#defaults.includes(undefined);
  }

  /** By position: the serial of each field's name, which fields of that name share. */
  get nameSerials(): readonly number[] {
    this.#nameSerials ??= this.names.map(serialOf);
    return this.#nameSerials;
  }

  get boundsByName(): readonly (Bounds | undefined)[] {
    this.#boundsByName ??= this.byName(this.fields.map(({ bounds }) => bounds));
    return this.#boundsByName;
  }

  get positionsByName(): readonly (number | undefined)[] {
    this.#positionsByName ??= this.byName(this.names.map((_, position) => position));
    return this.#positionsByName;
  }

  /** Values by position, put in the order of their names' serials. */
  byName<T>(values: readonly T[]): (T | undefined)[] {
    const serials = this.nameSerials;
    const list = Array.from<T | undefined>({ length: Math.max(-1, ...serials) + 1 });
    for (const [position, serial] of serials.entries()) list[serial] = values[position];
    return list;
  }

  /** A field's position, or -1. */
  find(name: string): number {
    // Records are small and names are interned, so this beats a Map.
    const { names } = this;
    for (let position = 0; position < names.length; position++)
      if (names[position] === name) return position;
    return -1;
  }

  unknown(name: PropertyKey): BadValue {
    return new BadValue(`.${String(name)}`, `is not a field; a field is ${oneOfRule(this.names)}`);
  }

  /** The checked values by position, with undefined for the fields that `given` leaves out. */
  acceptSome(given: unknown): unknown[] {
    return this.#acceptInto(this.#unset.slice(), given);
  }

  /** The checked values by position, with defaults for the fields that `given` leaves out. */
  acceptAll(given: unknown): unknown[] {
    const values = this.#acceptInto(copyOf(this.#defaults), given);
    const missing = this.hasDefaults ? -1 : values.indexOf(undefined);
    if (missing >= 0) throw new BadValue(`.${this.names[missing]}`, "is missing");
    return values;
  }

  #acceptInto(values: unknown[], given: unknown): unknown[] {
    // The first test is only a quicker way to the usual answer of the second.
    if (given?.constructor !== Object && !isRecord(given)) {
      const copy = unlent(given);
      if (copy === given) throw mustBe(given, "an object of fields");
      return this.#acceptInto(values, copy);
    }
    for (const name in given as Fields) {
      const value = (given as Fields)[name];
      const position = this.find(name);
      if (position < 0) this.#refuse(given, name);
      const { bounds } = this.fields[position];
      values[position] =
        bounds !== undefined && isWithin(bounds, value) ? value : this.accept(position, value);
    }
    return values;
  }

  accept(position: number, value: unknown): unknown {
    try {
      return this.fields[position].accept(value);
    } catch (error) {
      throw within(`.${this.names[position]}`, error);
    }
  }

  #refuse(given: unknown, name: string): never {
    unlent(given);
    throw this.unknown(name);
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

const ANY_NUMBER: Bounds = { min: -Infinity, max: Infinity, whole: false, color: false };
export const isText = (value: unknown): value is string => typeof value === "string";
const isFlag = (value: unknown): value is boolean => typeof value === "boolean";

function inferField(spec: unknown): Field<unknown> {
  if (spec instanceof Field) return spec;
  if (typeof spec === "number") return numberField(spec, "a number", ANY_NUMBER);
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
