import { messageOf } from "../values/bad-value.ts";
import { warnIfDeferred } from "../values/slips.ts";
import type { Part } from "../world/definitions.ts";
import { acceptAs, type Fields, toField, type ValueOf } from "../world/field-type.ts";
import type { Id } from "../world/id.ts";
import type { World } from "../world/world.ts";

/** An object from a file, as its factory sees it. */
export interface Blueprint {
  /** Its entity, which exists already. */
  readonly id: Id;
  readonly name: string;
  readonly className: string;
  /**
   * Its properties, typed and checked like a component's fields, with these defaults for those
   * that it lacks. A reference to another object is that object's entity.
   */
  read<F extends Fields>(fields: F): ValueOf<F>;
}

/** By class: a function that gives the parts for an object's entity. */
export type Factories<B extends Blueprint> = Readonly<
  Record<string, (object: B, world: World) => readonly Part[]>
>;

export function blueprintOf(
  id: Id,
  name: string,
  className: string,
  properties: Fields,
): Blueprint {
  return {
    id,
    name,
    className,
    read(fields) {
      const given = Object.entries(properties).filter(([key]) => Object.hasOwn(fields, key));
      return acceptAs("properties", toField(fields), Object.fromEntries(given));
    },
  };
}

/** Runs the object's factory, if its class has one. `place` names the object in an error. */
export function runFactory<B extends Blueprint>(
  world: World,
  factories: Factories<B>,
  object: B,
  place: string,
): void {
  if (!Object.hasOwn(factories, object.className)) return;
  try {
    const parts = factories[object.className](object, world);
    warnIfDeferred(`The factory for "${object.className}"`, parts, "Return its parts at once.");
    if (parts.length > 0) world.add(object.id, ...parts);
  } catch (cause) {
    throw new Error(`${place}, of class "${object.className}": ${messageOf(cause)}`, { cause });
  }
}

/** Leaves the world as it was if `build` throws. */
export function allOrNothing<T>(world: World, build: () => T): T {
  const before = world.snapshot();
  try {
    return build();
  } catch (error) {
    world.restore(before);
    throw error;
  }
}
