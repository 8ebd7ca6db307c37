import type { Id } from "../../world/id.ts";
import { Joint } from "../joints/joint.ts";
import {
  CONTACT_ROW,
  dealRows,
  Forces,
  type ForcesValue,
  JOINT_ROW,
  mergeRows,
  TOUCHING_ROW,
  Touching,
  type TouchingValue,
  touchingFromRows,
  touchingToRows,
} from "../state.ts";
import type { PhysicsTick } from "./tick.ts";

/** What is remembered of the awake bodies, on its way from one step to the next. */
export type Memory = { -readonly [K in keyof ForcesValue]: ForcesValue[K] } & {
  touching: TouchingValue;
};

/** As the last step left it, with the rows of the islands that have woken since. */
export function recall({ world, woken }: PhysicsTick): Memory {
  const memory = { ...world.resource(Forces), touching: world.resource(Touching) };
  if (woken.length === 0) return memory;
  const all = [memory, ...woken];
  return {
    contacts: mergeRows(
      CONTACT_ROW,
      all.map(({ contacts }) => contacts),
    ),
    joints: mergeRows(
      JOINT_ROW,
      all.map(({ joints }) => joints),
    ),
    resting: memory.resting,
    touching: touchingFromRows(
      mergeRows(
        TOUCHING_ROW,
        all.map(({ touching }) => touchingToRows(touching)),
      ),
    ),
  };
}

/** Stores `now`, and from `old` the forces of the scenes beneath, which go on from them when they are on top again. */
export function remember(tick: PhysicsTick, old: Memory, now: Memory): void {
  const { world, space } = tick;
  let { contacts, joints } = now;
  if (tick.hasFrozen) {
    const isFrozen = (id = 0): boolean => (space.get(id)?.scope ?? tick.scope) !== tick.scope;
    const isIdle = (id: Id): boolean =>
      isFrozen(world.read(id, Joint, "a")) && isFrozen(world.read(id, Joint, "b"));
    contacts = mergeRows(CONTACT_ROW, [
      contacts,
      dealRows(CONTACT_ROW, old.contacts, ([a]) => isFrozen(a))(true),
    ]);
    joints = mergeRows(JOINT_ROW, [
      joints,
      dealRows(JOINT_ROW, old.joints, ([id]) => isIdle(id as Id))(true),
    ]);
  }
  world.core.resources.entrust(Forces, { contacts, joints, resting: now.resting });
  world.core.resources.entrust(Touching, now.touching);
}
