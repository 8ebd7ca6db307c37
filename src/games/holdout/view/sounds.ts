import {
  Dropped,
  type EventType,
  Fired,
  Hit,
  ReloadBegan,
  Reloaded,
  Taken,
  type Vec,
  Weapon,
} from "byvalue";
import type { View } from "byvalue/browser";
import type { HoldoutActions } from "../rules/actions.ts";
import { Exploded } from "../rules/combat/blasts.ts";
import { Hurt, Killed } from "../rules/combat/health.ts";
import { Swung } from "../rules/combat/strikes.ts";
import { Attacked } from "../rules/enemies/attacks.ts";
import { Warned } from "../rules/enemies/brains.ts";
import { Enemy } from "../rules/enemies/enemy.ts";
import { ENEMIES, ENEMY_KINDS } from "../rules/enemies/kinds.ts";
import { Arrived, Unmasked } from "../rules/enemies/spawning.ts";
import { Healed, Switched, Thrown } from "../rules/player/hands.ts";
import { Dashed } from "../rules/player/moving.ts";
import { Refused } from "../rules/player/player.ts";
import { Run, WaveBegan, WaveCleared } from "../rules/run/run.ts";
import { LAST_WAVE } from "../rules/run/waves.ts";
import { isWeaponKind, WEAPON_KINDS, WEAPONS } from "../rules/weapons/kinds.ts";
import { Landed } from "../rules/weapons/supplies.ts";

const NAMES =
  `empty reload reloaded equip take collect drop hit kill hurt death heal throw blast rewind wave
  ping dash swing crack warn fuse spit roar cleared victory`.split(/\s+/);

export const SOUNDS = Object.fromEntries(
  [...NAMES, ...WEAPON_KINDS].map((name) => [name, `sounds/${name}.wav`]),
);
export const MUSIC = Object.fromEntries(
  ["calm", "fight", "boss"].map((name) => [name, `sounds/music-${name}.wav`]),
);

/** Tunes keep their key. All else varies in pitch, so that it does not grate when repeated. */
const TUNES = ["wave", "cleared", "victory", "heal", "take", "death"];
const isBoss = (what: string | undefined): boolean =>
  ENEMY_KINDS.some((kind) => kind === what && ENEMIES[kind].boss);

export const playSounds: View<HoldoutActions> = (app) => ({
  tick() {
    const { world, rewinding, ticks } = app.timeline;
    const player = world.find("player");
    const on = <T extends object>(
      type: EventType<T>,
      name: (event: T) => string | false,
      volume: number,
      placeOf?: (event: T) => Vec,
    ): void => {
      const played = new Set<string>();
      for (const event of world.events(type)) {
        const sound = name(event);
        // A crowd's one sound, many times at once, is only louder.
        if (!sound || played.has(sound)) continue;
        played.add(sound);
        app.playSound(sound, {
          volume,
          at: placeOf?.(event),
          pitch: TUNES.includes(sound) ? 1 : 0.92 + Math.random() * 0.16,
        });
      }
    };
    const there = (at: Vec): Vec => at;
    if (rewinding && ticks % 12 === 0) app.playSound("rewind", { volume: 0.5 });
    on(Fired, ({ kind, holder }) => holder === player && kind, 0.75);
    on(Fired, ({ kind, holder }) => holder !== player && kind, 0.35, there);
    on(
      Hit,
      ({ source }) => isWeaponKind(source) && WEAPONS[source].shot === "shot-disc" && "ping",
      0.15,
      ({ point }) => point,
    );
    on(ReloadBegan, () => "reload", 0.5);
    on(Reloaded, () => "reloaded", 0.5);
    on(
      Taken,
      ({ item, holder }) =>
        holder !== player ? "equip" : world.has(item, Weapon) ? "take" : "collect",
      0.6,
    );
    on(Dropped, () => "drop", 0.3);
    on(Refused, () => "empty", 0.4);
    on(Switched, () => "equip", 0.4);
    on(Healed, () => "heal", 0.6);
    on(Thrown, () => "throw", 0.5);
    on(Dashed, () => "dash", 0.5);
    on(Swung, () => "swing", 0.5);
    on(Exploded, () => "blast", 1, there);
    on(Hurt, ({ what }) => what === "player" && "hurt", 0.9);
    on(Hurt, ({ what }) => what !== "player" && "hit", 0.3, there);
    on(
      Killed,
      ({ what }) =>
        what === "player" ? "death" : isBoss(what) ? "blast" : what === "crate" ? "crack" : "kill",
      0.65,
      there,
    );
    on(Warned, ({ attack }) => (attack === "detonate" ? "fuse" : "warn"), 0.25, there);
    on(
      Attacked,
      ({ attack }) =>
        attack === "lunge" ? "swing" : (attack === "volley" || attack === "mortar") && "spit",
      0.4,
      there,
    );
    on(Arrived, ({ kind }) => isBoss(kind) && "roar", 1, there);
    on(Unmasked, () => "roar", 0.5, there);
    on(Landed, () => "crack", 0.7, there);
    on(WaveBegan, () => "wave", 0.6);
    on(WaveCleared, ({ wave }) => (wave === LAST_WAVE ? "victory" : "cleared"), 0.7);
  },

  frame() {
    const { world, scenes, rewinding } = app.timeline;
    const fighting =
      scenes.length === 1 && world.resource(Run).phase === "fight" && !app.paused && !rewinding;
    const enemies = fighting ? [...world.query(Enemy)] : [];
    const boss = enemies.some((id) => isBoss(world.read(id, Enemy, "kind")));
    app.mixMusic({
      calm: fighting ? 0.55 : 0.8,
      fight: fighting ? Math.min(1, 0.6 + enemies.length / 15) : 0,
      boss: boss ? 0.8 : enemies.length > 12 ? 0.4 : 0,
    });
  },
});
