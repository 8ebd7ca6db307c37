import { type Part, Sprite, Timer, type World } from "byvalue";
import { ORDER } from "./layers.ts";

/** Shows an animation for some ticks. */
export function showEffect(world: World, name: string, ticks: number, ...place: Part[]): void {
  const owner = world.spawn(Sprite({ name, since: world.tick, order: ORDER.effect }), ...place);
  world.spawn(Timer({ owner, ticks, after: "despawn" }));
}
