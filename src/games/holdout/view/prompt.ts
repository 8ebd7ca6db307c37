import { boundsOf, type Control, type Id, Weapon, type World } from "byvalue";
import { Player } from "../rules/player/player.ts";
import { items } from "../rules/weapons/arsenal.ts";
import { WEAPONS, isWeaponKind } from "../rules/weapons/kinds.ts";
import { column, label, row } from "./parts.ts";
import type { HoldoutApp } from "./shell.ts";
import { amountOf, figuresOf, nameOf } from "./words.ts";

/** Says what E will do, over the weapon, and how it compares with the one that it would replace or the one in hand. */
export function showPrompt(app: HoldoutApp, world: World, player: Id): void {
  const item = app.paused ? undefined : world.read(player, Player, "prompt");
  const kind = item && items.kindOf(world, item);
  const plan = item && items.canTake(world, player, item);
  const bounds = item && boundsOf(world, item);
  if (!item || !kind || !isWeaponKind(kind) || !plan?.ok || !bounds) {
    app.controls.close("prompt");
    return;
  }
  const replaced = plan.replaces && items.kindOf(world, plan.replaces);
  const rival = replaced || items.active(world, player)?.kind;
  const theirs = rival ? figuresOf(rival) : [];
  const figures = figuresOf(kind).map(({ name, value, text }, index): Control => {
    const gain = Math.sign(value - (theirs[index]?.value ?? value));
    return column(
      name,
      [
        label(`${name} name`, name, "caption"),
        label(
          `${name} value`,
          `${text}${["▼", "", "▲"][gain + 1]}`,
          `figure ${["danger", "", "good"][gain + 1]}`,
        ),
      ],
      "stat",
    );
  });
  const { blurb, rules } = WEAPONS[kind];
  const rounds = `${world.read(item, Weapon, "loaded")} loaded, ${amountOf(rules.ammo, items.count(world, player, rules.ammo))} spare`;
  // Over the weapon and clear of the cube; under them, where the picture's top is too near.
  const cube = boundsOf(world, player) ?? bounds;
  const top = Math.min(bounds.y, cube.y - 20) - 6;
  const under = top - app.visible.y < 110;
  const { x, y } = app.toScreen({
    x: bounds.x + bounds.width / 2,
    y: under ? Math.max(bounds.y + bounds.height, cube.y + cube.height + 20) + 6 : top,
  });
  app.controls.open(
    {
      id: "prompt",
      title: "Weapon in reach",
      style: `plate prompt ${under ? "under" : ""}`,
      at: { x: Math.round(x), y: Math.round(y) },
    },
    [
      {
        kind: "label",
        id: "text",
        key: app.prompt("take"),
        text: replaced ? `Swap ${nameOf(replaced)} for ${nameOf(kind)}` : `Take ${nameOf(kind)}`,
        style: "strong",
      },
      row("figures", figures, "compared"),
      label("blurb", `${blurb}\n${rounds}`, "note small"),
    ],
  );
}
