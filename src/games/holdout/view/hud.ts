import { boundsOf, type Control, type Id, Weapon, type World } from "byvalue";
import { isItemKind, items, WEAPON_SLOTS, type WeaponSlot } from "../rules/arsenal.ts";
import { FULL_METER } from "../rules/rewind.ts";
import { Health, Meter, Player, Run } from "../rules/state.ts";
import { column, label, row } from "./parts.ts";
import type { HoldoutApp } from "./shell.ts";
import { titleOf } from "./words.ts";

const HINTS = [
  ["move", "Move"],
  ["fire", "Fire"],
  ["take", "Take"],
  ["reload", "Reload"],
  ["drop", "Drop"],
  ["rewind", "Rewind"],
  ["inventory", "Inventory"],
  ["pause", "Pause"],
] as const;

function weaponCard(app: HoldoutApp, world: World, player: Id, slot: WeaponSlot): Control {
  const item = items.at(world, player, slot);
  const state = item && world.get(item.id, Weapon);
  const ammo = item && items.kinds[item.kind].weapon?.ammo;
  const key = app.device === "keyboard" ? app.prompt(slot) : "";
  if (!state || !ammo || !isItemKind(ammo))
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
        state.reloadTicks > 0 ? "···" : String(state.loaded),
        state.loaded === 0 ? "loaded danger" : "loaded",
      ),
      label(`${slot} spare`, `/ ${items.count(world, player, ammo)}`, "spare"),
    ],
    style,
  );
}

function vitals(app: HoldoutApp, world: World, player: Id): Control {
  const { points, most } = world.get(player, Health) ?? { points: 0, most: 1 };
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

function showPrompt(app: HoldoutApp, world: World, player: Id): void {
  const item = app.paused ? undefined : world.read(player, Player, "prompt");
  const kind = item && items.kindOf(world, item);
  const plan = item && items.canTake(world, player, item);
  const bounds = item && boundsOf(world, item);
  if (!kind || !plan?.ok || !bounds) {
    app.controls.close("prompt");
    return;
  }
  const old = plan.replaces && items.kindOf(world, plan.replaces);
  // Over the weapon, and clear of the cube.
  const at = app.toScreen({
    x: bounds.x + bounds.width / 2,
    y: Math.min(bounds.y, (boundsOf(world, player)?.y ?? 0) - 20) - 6,
  });
  app.controls.open(
    {
      id: "prompt",
      title: "Weapon in reach",
      style: "plate prompt",
      at: { x: Math.round(at.x), y: Math.round(at.y) },
    },
    [
      {
        kind: "label",
        id: "text",
        key: app.prompt("take"),
        text: old ? `Swap ${old} for ${kind}` : `Take ${kind}`,
        style: "strong",
      },
    ],
  );
}

export function showHud(app: HoldoutApp): void {
  const { world, scenes } = app.timeline;
  const player = world.find("player");
  if (!player) {
    for (const window of ["hud", "prompt"]) app.controls.close(window);
    return;
  }
  const { wave, score } = world.resource(Run);
  const hints =
    app.device === "touch" || app.history.watching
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
          label("score", `Score ${score}`, "score"),
        ];
  app.controls.open({ id: "hud", title: "Status", style: "hud" }, [
    row("status", status, "plate status"),
    vitals(app, world, player),
    column(
      "weapons",
      WEAPON_SLOTS.map((slot) => weaponCard(app, world, player, slot)),
      "weapons",
    ),
    row("hints", hints, "hints"),
    { kind: "log", id: "log", text: "Messages", limit: 5 },
  ]);
  showPrompt(app, world, player);
}
