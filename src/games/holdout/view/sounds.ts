import { Dropped, type EventType, Fired, ReloadBegan, Reloaded, Taken, Weapon } from "byvalue";
import type { View } from "byvalue/browser";
import type { HoldoutActions } from "../rules/actions.ts";
import {
  Exploded,
  Healed,
  Hurt,
  Killed,
  Refused,
  Switched,
  Thrown,
  WaveBegan,
} from "../rules/events.ts";

const NAMES =
  "pistol rifle shotgun empty reload reloaded equip take collect drop hit kill hurt death heal throw blast rewind wave".split(
    " ",
  );

export const SOUNDS = Object.fromEntries(NAMES.map((name) => [name, `sounds/${name}.wav`]));

export const playSounds: View<HoldoutActions> = (app) => ({
  tick() {
    const { world } = app.timeline;
    const player = world.find("player");
    const on = <T>(type: EventType<T>, name: (event: T) => string, volume: number): void => {
      for (const event of world.events(type))
        app.playSound(name(event), { volume, pitch: 0.95 + Math.random() * 0.1 });
    };
    if (app.timeline.rewinding && app.timeline.ticks % 12 === 0)
      app.playSound("rewind", { volume: 0.5 });
    on(Fired, ({ kind }) => kind, 0.7);
    on(Refused, () => "empty", 0.4);
    on(Healed, () => "heal", 0.6);
    on(Thrown, () => "throw", 0.5);
    on(Exploded, () => "blast", 1);
    on(ReloadBegan, () => "reload", 0.5);
    on(Reloaded, () => "reloaded", 0.5);
    on(Switched, () => "equip", 0.4);
    on(Taken, ({ item }) => (world.has(item, Weapon) ? "take" : "collect"), 0.6);
    on(Dropped, () => "drop", 0.4);
    on(Hurt, ({ victim }) => (victim === player ? "hurt" : "hit"), 0.5);
    on(Killed, ({ victim }) => (victim === player ? "death" : "kill"), 0.7);
    on(WaveBegan, () => "wave", 0.6);
  },
});
