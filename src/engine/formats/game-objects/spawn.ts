import { Parent } from "../../scene/hierarchy.ts";
import type { Id } from "../../world/id.ts";
import { Name } from "../../world/name.ts";
import type { World } from "../../world/world.ts";
import {
  allOrNothing,
  type Blueprint,
  blueprintOf,
  type Factories,
  runFactory,
} from "../factories.ts";
import type { GameObject, GameObjectVariable } from "./game-object.ts";

/**
 * Spawns an object as an entity with its Name and the parts that its type's factory gives. Nested
 * objects become children, and the variables that held them hold their IDs.
 */
export function spawnGameObject(
  world: World,
  root: GameObject,
  factories: Factories<Blueprint>,
): Id {
  const spawn = (object: GameObject, parent?: Id): Id => {
    const id = world.spawn(
      ...(object.name ? [Name({ name: object.name })] : []),
      ...(parent ? [Parent({ id: parent })] : []),
    );
    const resolve = ({ kind, value }: GameObjectVariable): unknown => {
      if (kind === "GameObject") return value && spawn(value, id);
      return kind === "GameObjectList" ? value.map((each) => spawn(each, id)) : value;
    };
    const properties = Object.fromEntries(
      object.variables.map((variable) => [variable.name, resolve(variable)]),
    );
    runFactory(
      world,
      factories,
      blueprintOf(id, object.name, object.type, properties),
      `GameObject "${object.name}"`,
    );
    return id;
  };
  return allOrNothing(world, () => spawn(root));
}
