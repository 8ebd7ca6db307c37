import { clamp, distance, Transform } from "byvalue";
import type { View } from "byvalue/browser";
import type { HoldoutActions } from "../../rules/actions.ts";
import { attackOf, Enemy } from "../../rules/enemies/enemy.ts";
import { Perks } from "../../rules/perks/holding.ts";
import { FULL_METER, Meter } from "../../rules/time/meter.ts";
import { Rare } from "../../rules/weapons/loot.ts";
import { isOwn, ownCube } from "../own-player.ts";
import type { HoldoutApp } from "../shell.ts";
import { type Sound, soundEvents } from "./cues.ts";
import { TUNES } from "./files.ts";
import { mixOf } from "./mix.ts";

/** A crowd's one sound, many times at once, is only louder. */
const GAP_TICKS = 3;
const TITLE_VOLUME = 0.15;

/** By sound: a count, whose rise it announces. */
function countsIn(app: HoldoutApp): Record<string, number> {
  const { timeline } = app;
  const { world, scenes } = timeline;
  const own = ownCube(app);
  return {
    ready: Number(timeline.resource(Meter).ticks === FULL_METER),
    offer: Number(scenes.length === 1 && !!own && !!world.read(own, Perks, "offer")?.length),
    glint: world.query(Rare).count(),
  };
}

export const playSounds: View<HoldoutActions> = (app) => {
  const played = new Map<string, { tick: number; volume: number }>();
  let tick = 0;
  let last: { timeline: unknown; counts: Record<string, number> } | undefined;
  const sound: Sound = (name, asked, at, pitch = 1) => {
    const { x, y, width, height } = app.visible;
    const away = at ? distance(at, { x: x + width / 2, y: y + height / 2 }) : 0;
    const isTitle = app.timeline.scenes[0] === "title";
    const isTune = TUNES.includes(name);
    const volume = asked * clamp(1.5 - away / 800, 0.3, 1) * (isTitle ? TITLE_VOLUME : 1);
    const before = played.get(name);
    if (isTitle && isTune) return;
    if (before && tick - before.tick < GAP_TICKS && volume < 1.5 * before.volume) return;
    played.set(name, { tick, volume });
    app.playSound(name, { volume, at, pitch: pitch * (isTune ? 1 : 0.92 + Math.random() * 0.16) });
  };
  return {
    tick() {
      const { timeline } = app;
      const { world, rewinding, scenes } = timeline;
      const counts = countsIn(app);
      const before = last?.timeline === timeline ? last.counts : counts;
      last = { timeline, counts };
      const isBeat = ++tick % 12 === 0;
      if (rewinding) {
        // It rises as the meter runs out.
        if (isBeat)
          sound(
            "rewind",
            0.5,
            undefined,
            1.6 - 0.7 * (timeline.resource(Meter).ticks / FULL_METER),
          );
        return;
      }
      soundEvents(world, (id) => isOwn(app, id), sound);
      for (const name in counts) if (counts[name] > before[name]) sound(name, 0.45);
      for (const id of isBeat && scenes.length === 1 ? world.query(Enemy) : []) {
        const state = world.need(id, Enemy);
        if (state.phase === "attack" && attackOf(state).kind === "beam")
          sound("beam", 0.4, world.need(id, Transform));
      }
    },
    frame: () => app.mixMusic(mixOf(app.timeline, app.paused)),
  };
};
