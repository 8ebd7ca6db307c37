import type { System, World } from "byvalue";
import type { HoldoutActions } from "./actions.ts";
import { Run } from "./state.ts";

export function isFrozen(world: World): boolean {
  return world.resource(Run).freezeTicks > 0;
}

/** Stops all motion for some ticks from the next, to let a kill land. */
export function freeze(world: World, ticks: number): void {
  // One more, because `thaw` counts down before the next tick's systems look.
  world.setResource(Run, { freezeTicks: Math.max(world.resource(Run).freezeTicks, ticks + 1) });
}

export function thaw(world: World): void {
  if (isFrozen(world)) world.setResource(Run, { freezeTicks: world.resource(Run).freezeTicks - 1 });
}

/** The system, under its own name, but idle during a freeze. */
export function unlessFrozen(system: System<HoldoutActions>): System<HoldoutActions> {
  const gated: System<HoldoutActions> = (world, tick) =>
    void (isFrozen(world) || system(world, tick));
  return Object.defineProperty(gated, "name", { value: system.name });
}
