import { isRecord, mustBe, oneOfRule } from "../values/bad-value.ts";
import { type DeepReadonly, immutable, mapRecord } from "../values/data.ts";
import { warnOfUnknownKeys } from "../values/slips.ts";
import {
  checked,
  composite,
  Field,
  type Fields,
  listField,
  numberField,
  RecordType,
  toField,
  type ValueOf,
} from "./field-type.ts";
import { type Id, isId } from "./id.ts";

export interface NumberRule {
  readonly min?: number;
  readonly max?: number;
  /** The value must be greater than this. */
  readonly above?: number;
  readonly whole?: boolean;
}

type Tagged<V> = {
  [K in keyof V]: { readonly kind: K } & { readonly [F in keyof V[K]]: ValueOf<V[K][F]> };
}[keyof V];

function describeRule({ min, max, above, whole }: NumberRule): string {
  const bounds = [
    above === undefined ? "" : `above ${above}`,
    min === undefined ? "" : `at least ${min}`,
    max === undefined ? "" : `at most ${max}`,
  ];
  return [whole ? "a whole number" : "a finite number", ...bounds.filter(Boolean)].join(", ");
}

/** The least number that is greater than `value`. */
function nextAbove(value: number): number {
  const number = Float64Array.of(value + 0);
  new BigInt64Array(number.buffer)[0] += value < 0 ? -1n : 1n;
  return number[0];
}

/** Types for the fields that a plain default cannot describe. */
export const field = {
  /** A finite number within bounds. */
  number(initial: number, rule: NumberRule = {}): Field<number> {
    warnOfUnknownKeys("field.number", rule, ["min", "max", "above", "whole"], {
      integer: '"whole"',
    });
    const { min = -Number.MAX_VALUE, max = Number.MAX_VALUE, above, whole = false } = rule;
    return numberField(initial, describeRule(rule), {
      min: Math.max(min, above === undefined ? -Number.MAX_VALUE : nextAbove(above)),
      max: Math.min(max, Number.MAX_VALUE),
      whole,
      color: false,
    });
  },

  /** A colour as 0xrrggbb. A tween fades it channel by channel. */
  color(initial: number): Field<number> {
    return numberField(initial, "a colour: a whole number from 0x000000 to 0xffffff", {
      min: 0,
      max: 0xffffff,
      whole: true,
      color: true,
    });
  },

  /** Another entity, which may have despawned since. It has no default, unless made `optional`. */
  id(): Field<Id> {
    return checked("id", undefined, "an entity ID", isId);
  },

  /**
   * The living entity that this one belongs to. Despawning the owner despawns this entity too,
   * `world.owned` lists the other side, and a cycle is refused. Of several owners, any one will do that.
   */
  owner(): Field<Id> {
    return checked("owner", undefined, "an entity ID", isId);
  },

  /** One of some fixed words. The first is the default. */
  oneOf<const T extends string>(...choices: readonly [T, ...T[]]): Field<T> {
    const valid = (value: unknown): value is T => choices.some((choice) => choice === value);
    return checked("data", choices[0], oneOfRule(choices), valid);
  },

  /** A list, empty by default, of values like `each`. */
  list<S>(each: S): Field<readonly ValueOf<S>[]> {
    return listField(toField(each), []);
  },

  /** A record, empty by default, from any text to values like `each`. */
  dictionary<S>(each: S): Field<Readonly<Record<string, ValueOf<S>>>> {
    const { accept } = toField(each);
    return composite({}, (value) => {
      if (!isRecord(value)) throw mustBe(value, "an object");
      return mapRecord(value, accept);
    });
  },

  /** A value like `spec`, or null, which is the default. */
  optional<S>(spec: S): Field<ValueOf<S> | null> {
    const { role, accept, bounds } = toField(spec);
    if (role === "owner")
      throw new Error("An owner cannot be optional. Remove its component instead");
    return new Field(
      role === "id" ? role : "data",
      null,
      (value) => (value === null ? null : accept(value)),
      bounds,
    );
  },

  /** Records told apart by their `kind`. The first is the default. */
  union<V extends Readonly<Record<string, Fields>>>(variants: V): Field<Tagged<V>> {
    const kinds = Object.keys(variants);
    const types = new Map<unknown, RecordType>(
      kinds.map((kind) => [kind, new RecordType({ ...variants[kind], kind })]),
    );
    const initial = types.get(kinds[0])?.hasDefaults ? { kind: kinds[0] } : undefined;
    return composite(initial, (value) => {
      if (!isRecord(value)) throw mustBe(value, "an object with a kind");
      const type = types.get(value.kind);
      if (!type) throw mustBe(value.kind, oneOfRule(kinds), ".kind");
      return type.toRecord(type.acceptAll(value)) as Tagged<V>;
    });
  },

  /** Any plain data, such as a loaded map. Its shape is checked by the compiler alone. */
  data<T>(initial: T): Field<DeepReadonly<T>> {
    return new Field("data", initial, (value) => immutable(value as T));
  },
};

/** Like `spec`, but with no default. */
export function required<S>(spec: S): Field<ValueOf<S>> {
  const { role, accept, bounds } = toField(spec);
  return new Field(role, undefined, accept, bounds);
}
