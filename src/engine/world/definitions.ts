import { BadValue, expectValue, within } from "../values/bad-value.ts";
import { warnOfUnknownKeys } from "../values/slips.ts";
import { type Fields, RecordType, type ValueOf } from "./field-type.ts";
import { makeLendable } from "./lent.ts";

type Kind = "component" | "resource" | "event";

/** What components, resources and events have in common, whatever their fields. */
export interface Definition<K extends Kind = Kind> {
  readonly kind: K;
  /** The name under which it is hashed and saved. */
  readonly name: string;
  /** @internal */
  readonly type: RecordType;
  /** @internal A small number for look-ups in arrays. It depends on load order, so it is never state. */
  readonly serial: number;
  /** @internal The positions of its `owner` fields, or of its `key` field. */
  readonly indexed: readonly number[];
  /** @internal */
  readonly survivesMorph: boolean;
}

/** A definition with checked values for all of its fields, as `Position({ x: 4 })` gives. */
export interface Filled<K extends Kind> {
  readonly definition: Definition<K>;
  /** @internal */
  readonly values: readonly unknown[];
}

interface Typed<K extends Kind, T> extends Definition<K> {
  (fields?: Partial<T>): Filled<K>;
  /** Carries the value type for the compiler. It is never set. */
  readonly value?: T;
}

/** Typed data that an entity may have. Calling it gives a part, to spawn or add. */
export interface Component<T> extends Typed<"component", T> {}
/** Typed data that a world has once. Calling it gives a value, to start a game or a scene with. */
export interface Resource<T> extends Typed<"resource", T> {}
/** A kind of thing that can happen in a tick. Calling it gives an event, for `world.emit`. */
export interface EventType<T> extends Typed<"event", T> {}

/** One component with its values, ready for `spawn`, `add` or `morph`. */
export type Part = Filled<"component">;

type Values<F> = { readonly [K in keyof F]: ValueOf<F[K]> };

export interface ComponentOptions {
  /** Whether `world.morph` leaves this component as it is. */
  readonly survivesMorph?: boolean;
}

let serials = 0;

function define<K extends Kind, T>(
  kind: K,
  name: string,
  fields: Fields,
  survivesMorph = false,
): Typed<K, T> {
  const validName = typeof name === "string" && /^[A-Za-z][\w.:-]*$/.test(name);
  expectValue(
    validName,
    `The ${kind}'s name`,
    name,
    "a letter followed by letters, digits or _ . : -",
  );
  let type: RecordType;
  try {
    type = new RecordType(fields);
  } catch (error) {
    throw within(`${kind} ${name}`, error);
  }
  const indexed = type.fields.flatMap(({ role }, position) =>
    role === "owner" || role === "key" ? [position] : [],
  );
  if (indexed.length > 0 && kind !== "component")
    throw new BadValue(`${kind} ${name}`, "has an owner field, which only a component may have");
  // Named by its key. Redefining `name` afterwards would make V8 look up every property in a hash table.
  const fill = {
    [name]: (given: Partial<T> = {}): Filled<K> => {
      try {
        return { definition, values: type.acceptAll(given) };
      } catch (error) {
        throw within(name, error);
      }
    },
  }[name];
  const definition: Typed<K, T> = Object.assign(fill, {
    kind,
    type,
    serial: serials++,
    indexed,
    survivesMorph,
  });
  return Object.freeze(definition);
}

/** Data that an entity may have. The types come from the defaults. */
export function component<F extends Fields = Record<never, never>>(
  name: string,
  fields?: F,
  options: ComponentOptions = {},
): Component<Values<F>> {
  warnOfUnknownKeys(`component ${name}`, options, ["survivesMorph"]);
  const made = define<"component", Values<F>>(
    "component",
    name,
    fields ?? {},
    options.survivesMorph,
  );
  makeLendable(made);
  return made;
}

/** Data that a world has exactly once, such as a score. */
export function resource<F extends Fields>(name: string, fields: F): Resource<Values<F>> {
  return define("resource", name, fields);
}

/** Something that happens during a tick. Later systems and the views read it, and then it is gone. */
export function event<F extends Fields = Record<never, never>>(
  name: string,
  fields?: F,
): EventType<Values<F>> {
  return define("event", name, fields ?? {});
}
