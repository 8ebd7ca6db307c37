import {
  Dropped,
  type EventType,
  Fired,
  Hit,
  type Id,
  ReloadBegan,
  Reloaded,
  Taken,
  Transform,
  type Vec,
  Weapon,
  type World,
} from "byvalue";
import { Exploded } from "../../rules/combat/blasts.ts";
import { Hurt, Killed } from "../../rules/combat/health.ts";
import { Conjured, Swept, weaponOf } from "../../rules/combat/shots.ts";
import { Swung } from "../../rules/combat/strikes.ts";
import { Attacked } from "../../rules/enemies/attacks.ts";
import { Enraged, Warned } from "../../rules/enemies/brains.ts";
import { Blocked } from "../../rules/enemies/shields.ts";
import { Arrived, Unmasked } from "../../rules/enemies/spawning.ts";
import { HazardChanged } from "../../rules/level/hazards.ts";
import { Arced, Worked } from "../../rules/perks/deeds.ts";
import { PerkTaken } from "../../rules/perks/offers.ts";
import { Joined } from "../../rules/player/arrivals.ts";
import { Healed, Switched, Thrown } from "../../rules/player/hands.ts";
import { Dashed } from "../../rules/player/moving.ts";
import { Refused } from "../../rules/player/player.ts";
import { Revived } from "../../rules/player/revival.ts";
import { FinaleBurst } from "../../rules/run/finale.ts";
import { WaveBegan, WaveCleared } from "../../rules/run/run.ts";
import { CHAIN, ChainBroke, multiplierOf, Scored } from "../../rules/run/score.ts";
import { LAST_WAVE } from "../../rules/run/waves.ts";
import { EchoBorn, EchoEnded } from "../../rules/time/echoes.ts";
import { WEAPONS } from "../../rules/weapons/kinds.ts";
import { Rare } from "../../rules/weapons/loot.ts";
import { Landed } from "../../rules/weapons/supplies.ts";

export type Sound = (name: string, volume: number, at?: Vec, pitch?: number) => void;
/** Where an event happened, or whose it was, as far as it tells. */
type Source = Partial<Vec & Record<"player" | "holder", Id>>;
type Names = Partial<Readonly<Record<string, string>>>;

const DEATHS: Names = {
  player: "death",
  crate: "crack",
  mite: "squish",
  warden: "finale",
  core: "enrage",
};
const ARRIVALS: Names = { warden: "roar", core: "roar", stalker: "toll" };
const WARNINGS: Names = { detonate: "fuse", beam: "charge" };
const ATTACKS: Names = { lunge: "swing", volley: "spit", mortar: "spit", summon: "summon" };
/** The other deeds are heard by their shots, bursts and lightning. */
const DEEDS: Names = {
  slow: "slow",
  time: "time",
  frenzy: "frenzy",
  heal: "heal",
  afterimage: "echo",
  refund: "equip",
};

/** Up the music's pentatonic scale with each link, and from a little higher with each multiplier. */
function pitchOfLink(links: number): number {
  const degree = (links % CHAIN.links) + (multiplierOf(links) >> 1);
  return 2 ** (Math.floor(degree / 5) - 1 + [0, 3, 5, 7, 10][degree % 5] / 12);
}

/** Sounds the events of the last tick. Those of this screen's players are the loudest. */
export function soundEvents(world: World, isOwn: (id: Id) => boolean, sound: Sound): void {
  const on = <T extends object>(
    type: EventType<T>,
    volume: number,
    name: string | ((event: T) => string | false | undefined),
    pitch?: (event: T) => number,
  ): void => {
    for (const event of world.events(type)) {
      const { x, y = 0, player, holder = player }: Source = event;
      const isOthers = holder !== undefined && !isOwn(holder);
      const at = x !== undefined ? { x, y } : isOthers ? world.get(holder, Transform) : undefined;
      const named = typeof name === "string" ? name : name(event);
      if (named) sound(named, isOthers ? volume / 2 : volume, at, pitch?.(event));
    }
  };
  on(Fired, 0.75, ({ kind }) => kind);
  // An echo's weapon is heard as if from a slowed tape.
  on(
    Conjured,
    0.3,
    ({ kind }) => kind,
    ({ via }) => (via === "echo" ? 0.75 : 1.2),
  );
  on(Conjured, 0.25, ({ via }) => via === "echo" && "echo-shot");
  on(ReloadBegan, 0.5, "reload");
  on(Reloaded, 0.5, "reloaded");
  on(Taken, 0.6, ({ item, holder }) =>
    !isOwn(holder)
      ? "equip"
      : world.has(item, Rare)
        ? "rare"
        : world.has(item, Weapon)
          ? "take"
          : "collect",
  );
  on(Dropped, 0.3, "drop");
  on(Refused, 0.4, ({ player }) => isOwn(player) && "empty");
  on(Switched, 0.4, "equip");
  on(Healed, 0.6, "heal");
  on(Joined, 0.6, "offer");
  on(Revived, 0.7, "heal");
  on(Thrown, 0.5, "throw");
  on(Dashed, 0.5, "dash");
  on(Swung, 0.5, "swing");
  on(Exploded, 0.9, "blast", ({ radius }) => (radius < 100 ? 1.25 : 1));
  on(Hurt, 0.9, ({ victim }) => isOwn(victim) && "hurt");
  on(Hurt, 0.3, ({ victim, what }) => !isOwn(victim) && (what === "player" ? "hurt" : "hit"));
  on(Killed, 0.6, ({ what }) => DEATHS[what] ?? "kill");
  on(Blocked, 0.5, "clank");
  on(Warned, 0.25, ({ attack }) => !WARNINGS[attack] && "warn");
  on(Warned, 0.5, ({ attack }) => WARNINGS[attack]);
  on(Attacked, 0.4, ({ attack }) => ATTACKS[attack]);
  on(Arrived, 0.9, ({ kind }) => ARRIVALS[kind]);
  on(Arrived, 0.25, ({ kind }) => kind === "mite" && "skitter");
  on(Unmasked, 0.5, "roar");
  on(Enraged, 1, "enrage");
  on(Landed, 0.7, "crack");
  on(HazardChanged, 0.5, ({ kind, phase }) => (phase === "warn" ? `${kind}-warn` : kind));
  on(EchoBorn, 0.8, "echo");
  on(EchoEnded, 0.35, "echo-end");
  on(PerkTaken, 0.7, "perk");
  on(Worked, 0.35, ({ deed }) => DEEDS[deed]);
  on(Swept, 0.3, "sweep");
  on(FinaleBurst, 1, ({ last }) => (last ? "finale" : "blast"));
  on(WaveBegan, 0.6, "wave");
  on(WaveCleared, 0.7, ({ wave }) => (wave === LAST_WAVE ? "victory" : "cleared"));
  on(ChainBroke, 0.45, "chain-broke");
  for (const { links } of world.events(Scored).slice(-1)) {
    const before = links - world.events(Scored).length;
    if (multiplierOf(links) > multiplierOf(Math.max(0, before))) sound("chain-up", 0.5);
    else if (links > 1) sound("link", 0.25, undefined, pitchOfLink(links));
  }
  for (const { to } of world.events(Arced)) sound("zap", 0.35, to);
  for (const { source, point } of world.events(Hit)) {
    const kind = weaponOf(source);
    if (kind && WEAPONS[kind].shot === "shot-disc") sound("ping", 0.15, point);
  }
}
