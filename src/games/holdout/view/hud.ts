import { type Control, type Id, Weapon, type World } from "byvalue";
import { Health } from "../rules/combat/health.ts";
import { Lesson } from "../rules/player/lessons.ts";
import { Run, enemiesLeft } from "../rules/run/run.ts";
import { Tally } from "../rules/run/score.ts";
import { FULL_METER, Meter } from "../rules/time/meter.ts";
import { WEAPON_SLOTS, items, type WeaponSlot } from "../rules/weapons/arsenal.ts";
import { WEAPONS, isWeaponKind } from "../rules/weapons/kinds.ts";
import { arenaName, banner, lesson } from "./banner.ts";
import { column, label, row } from "./parts.ts";
import { showPrompt } from "./prompt.ts";
import type { HoldoutApp } from "./shell.ts";
import { titleOf } from "./words.ts";

const HINTS = [
  ["move", "Move"],
  ["fire", "Fire"],
  ["take", "Take"],
  ["reload", "Reload"],
  ["dash", "Dash"],
  ["melee", "Strike"],
  ["drop", "Drop"],
  ["rewind", "Rewind"],
  ["inventory", "Inventory"],
  ["pause", "Pause"],
] as const;

function weaponCard(app: HoldoutApp, world: World, player: Id, slot: WeaponSlot): Control {
  const item = items.at(world, player, slot);
  const state = item && world.get(item.id, Weapon);
  const ammo = item && isWeaponKind(item.kind) && WEAPONS[item.kind].rules.ammo;
  const key = app.device === "keyboard" ? app.prompt(slot) : "";
  if (!state || !ammo)
    return row(
      slot,
      [{ kind: "label", id: `${slot} name`, key, text: "Empty", style: "grow" }],
      "plate weapon empty",
    );
  const style = `plate weapon ${items.active(world, player)?.slot === slot ? "active" : ""}`;
  return row(
    slot,
    [
      {
        kind: "label",
        id: `${slot} name`,
        key,
        icon: item.kind,
        text: titleOf(item.kind),
        style: "grow",
      },
      label(
        `${slot} loaded`,
        state.reloadTicks > 0 && !items.kinds[item.kind].weapon?.loadsSingly
          ? "···"
          : String(state.loaded),
        state.loaded === 0 ? "loaded danger" : "loaded",
      ),
      {
        kind: "label",
        id: `${slot} spare`,
        icon: ammo,
        text: String(items.count(world, player, ammo)),
        style: "spare",
      },
    ],
    style,
  );
}

function vitals(app: HoldoutApp, world: World, player: Id): Control {
  const { points, most } = world.need(player, Health);
  const gear = (
    [
      ["medkit", "heal"],
      ["grenade", "grenade"],
    ] as const
  ).map(([kind, action]): Control => {
    const count = items.count(world, player, kind);
    return {
      kind: "label",
      id: kind,
      icon: kind,
      key: app.device === "touch" ? "" : app.prompt(action),
      text: `×${count}`,
      style: count > 0 ? "" : "note",
    };
  });
  return column(
    "vitals",
    [
      {
        kind: "progress",
        id: "health",
        text: `Health ${points}`,
        value: points,
        max: most,
        style: points <= most * 0.3 ? "health danger" : "health",
      },
      {
        kind: "progress",
        id: "meter",
        text: "Rewind",
        value: app.timeline.resource(Meter).ticks,
        max: FULL_METER,
        style: "meter",
      },
      row("gear", gear),
    ],
    "plate vitals",
  );
}

export function showHud(app: HoldoutApp, flashes: boolean): void {
  const { world, scenes } = app.timeline;
  const player = world.find("player");
  if (!player) {
    for (const window of ["hud", "prompt"]) app.controls.close(window);
    return;
  }
  const { wave, phase } = world.resource(Run);
  const { score } = world.resource(Tally);
  // The keys are listed until the player has been through the lessons and the first wave.
  const learnt = wave > 1 && world.resource(Lesson).step === "done";
  const hints =
    app.device === "touch" || app.history.watching || learnt
      ? []
      : HINTS.map(
          ([action, text]): Control => ({
            kind: "label",
            id: `hint ${action}`,
            key: app.prompt(action),
            text,
          }),
        );
  const status =
    scenes[0] === "range"
      ? [label("wave", "Practice range", "wave")]
      : [
          label("wave", wave > 0 ? `Wave ${wave}` : "Get ready", "wave"),
          label(
            "left",
            phase === "fight" ? `${enemiesLeft(world)} left` : arenaName(app),
            "note strong",
          ),
          label("score", `Score ${score}`, "score"),
        ];
  const hurting = flashes && world.need(player, Health).safeTicks > 28;
  app.controls.open({ id: "hud", title: "Status", style: hurting ? "hud hurting" : "hud" }, [
    row("status", status, "plate status"),
    vitals(app, world, player),
    column(
      "weapons",
      WEAPON_SLOTS.map((slot) => weaponCard(app, world, player, slot)),
      "weapons",
    ),
    row("hints", hints, "hints"),
    ...banner(app),
    ...lesson(app, player),
    { kind: "log", id: "log", text: "Messages", limit: 5 },
  ]);
  showPrompt(app, world, player);
}
