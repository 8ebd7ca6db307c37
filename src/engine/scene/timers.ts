import { component, event } from "../world/definitions.ts";
import { field, required } from "../world/field.ts";
import type { World } from "../world/world.ts";
import { inTopScene } from "./scope.ts";

export const durationTicks = required(field.number(1, { min: 1, whole: true }));

/** A timer is an entity of its own: spawn one to start it, and despawn it to cancel. */
export const Timer = component("byvalue.timer", {
  /** The entity that it is about. The timer despawns with it. */
  owner: field.owner(),
  /** Tells its TimerDue event from others. */
  name: "",
  /** How long it runs. */
  ticks: durationTicks,
  elapsedTicks: field.number(0, { min: 0, whole: true }),
  /** When it is due: stop, start over, or despawn the owner. */
  after: field.oneOf("stop", "repeat", "despawn"),
});

/** Emitted at the start of the tick in which a timer is due, so every system sees it. */
export const TimerDue = event("byvalue.timerDue", { owner: field.id(), name: "" });

export function runTimers(world: World): void {
  world.query(Timer).each((timer, id) => {
    if (!inTopScene(world, id) || ++timer.elapsedTicks < timer.ticks) return;
    timer.elapsedTicks = 0;
    world.emit(TimerDue({ owner: timer.owner, name: timer.name }));
    if (timer.after !== "repeat") world.despawn(timer.after === "despawn" ? timer.owner : id);
  });
}
