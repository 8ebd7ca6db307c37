import { type Control, type Id, Weapon } from "byvalue";
import { Perks } from "../../rules/perks/holding.ts";
import { items, WEAPON_SLOTS, type WeaponSlot } from "../../rules/weapons/arsenal.ts";
import { isWeaponKind, WEAPONS } from "../../rules/weapons/kinds.ts";
import { column, keyOf, label, type Presser, row } from "../parts.ts";
import type { HoldoutApp } from "../shell.ts";
import { titleOf, traitOf } from "../words.ts";

function weapon(app: HoldoutApp, player: Id, by: Presser, slot: WeaponSlot): Control {
  const { world } = app.timeline;
  const item = items.at(world, player, slot);
  const rules = item && isWeaponKind(item.kind) && WEAPONS[item.kind].rules;
  const key = by.device === "keyboard" ? keyOf(by, slot) : "";
  if (!item || !rules)
    return row(slot, [label(`${slot} name`, "Empty", "", { key })], "plate weapon empty");
  const { loaded, reloadTicks } = world.need(item.id, Weapon);
  const active = items.active(world, player)?.slot === slot;
  const frenzied = active && world.need(player, Perks).frenzyTicks > 0;
  const name = `${traitOf(world, item.id) ? "gold" : ""} ${active && by.device !== "touch" ? "" : "mute"}`;
  return row(
    slot,
    [
      label(`${slot} name`, titleOf(item.kind), name, { key, icon: item.kind }),
      label(
        `${slot} loaded`,
        reloadTicks > 0 && !rules.loadsSingly ? "···" : String(loaded),
        `large loaded ${loaded === 0 ? "danger" : ""}`,
      ),
      label(`${slot} spare`, String(items.count(world, player, rules.ammo)), "spare", {
        icon: rules.ammo,
      }),
    ],
    `plate weapon ${active ? "active" : ""} ${frenzied ? "frenzied" : ""} ${traitOf(world, item.id) ? "rare" : ""}`,
  );
}

export function weapons(app: HoldoutApp, player: Id, by: Presser): Control {
  const slots = WEAPON_SLOTS.map((slot) => weapon(app, player, by, slot));
  return column("weapons", slots, "panel weapons");
}
