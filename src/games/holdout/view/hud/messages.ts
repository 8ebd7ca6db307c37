import { type Id, Taken } from "byvalue";
import { Killed } from "../../rules/combat/health.ts";
import { Enemy } from "../../rules/enemies/enemy.ts";
import { Joined, Left } from "../../rules/player/arrivals.ts";
import { Healed } from "../../rules/player/hands.ts";
import { type Refusal, Refused } from "../../rules/player/player.ts";
import { Revived } from "../../rules/player/revival.ts";
import { friendsIn, seatOf } from "../../rules/player/seats.ts";
import { WaveBegan, WaveCleared } from "../../rules/run/run.ts";
import { Chain, ChainBroke } from "../../rules/run/score.ts";
import { isWeaponKind } from "../../rules/weapons/kinds.ts";
import { isOwn, nameOfPlayer } from "../own-player.ts";
import type { HoldoutApp } from "../shell.ts";
import { amountOf, nameOf } from "../words.ts";

const plural = (kind: string): string => `${kind.replace(/s$/, "")}s`;

const REFUSALS: Readonly<Record<Refusal, (kind: string) => string>> = {
  "nothing-near": () => "No weapon in reach",
  "none-left": (kind) => `No ${plural(kind)} left`,
  full: (kind) => `No room for more ${plural(kind)}`,
  unhurt: () => "You are not hurt",
  "wrong-place": () => "That does not go there",
};

/** Reports the tick's pickups, refusals and waves in the log. */
export function reportEvents(app: HoldoutApp): void {
  const { controls } = app;
  const { world } = app.timeline;
  const who = (id: Id): string => nameOfPlayer(app, seatOf(world, id));
  const say = (text: string, color: string): unknown =>
    controls.say("hud", "log", text, `var(--${color})`);
  const isRepeat = (text: string): boolean =>
    controls
      .messages("hud", "log")
      .slice(-2)
      .some((message) => message.text === text);
  for (const { holder, kind, count } of world.events(Taken)) {
    if (isOwn(app, holder))
      say(
        isWeaponKind(kind) ? `Took the ${nameOf(kind)}` : `+${amountOf(kind, count)}`,
        "bv-focus",
      );
    else if (world.has(holder, Enemy)) say(`An enemy took the ${nameOf(kind)}`, "bv-danger");
  }
  for (const { player, reason, kind } of world.events(Refused)) {
    if (!isOwn(app, player)) continue;
    const text = REFUSALS[reason](kind);
    // These come with every step on a pile and every pull of a trigger, so once is enough.
    if ((reason !== "full" && reason !== "none-left") || !isRepeat(text)) say(text, "bv-danger");
  }
  for (const { player, points } of world.events(Healed))
    if (isOwn(app, player)) say(`+${points} health`, "good");
  for (const { player } of world.events(Joined)) say(`${who(player)} joins`, "bv-accent");
  for (const { player } of world.events(Left)) say(`${who(player)} has left`, "bv-dim");
  for (const { player } of world.events(Revived)) say(`${who(player)} is up again`, "good");
  for (const { victim, what } of world.events(Killed))
    if (what === "player" && friendsIn(world) > 0) say(`${who(victim)} is down`, "bv-danger");
  for (const { links } of world.events(ChainBroke))
    say(
      world.resource(Chain).links > 0 ? "A wound halves the chain" : `Chain of ${links} ended`,
      "bv-dim",
    );
  for (const { wave } of world.events(WaveBegan)) say(`Wave ${wave} begins`, "bv-accent");
  for (const { wave } of world.events(WaveCleared)) say(`Wave ${wave} cleared`, "good");
}
