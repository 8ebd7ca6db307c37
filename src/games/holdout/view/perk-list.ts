import type { Control, Id, World } from "byvalue";
import { Perks } from "../rules/perks/holding.ts";
import { PERKS, type PerkName } from "../rules/perks/perks.ts";
import { ownCube } from "./own-player.ts";
import { label, row } from "./parts.ts";
import type { Shell } from "./shell.ts";

const FAMILY_ICONS = { time: "icon-time", weapons: "pistol", combat: "icon-skull" };

/** Its own sprite, or if the sheet has none, its family's. */
export function perkIcon({ sheet }: Shell, name: PerkName): string {
  return `perk-${name}` in sheet.frames ? `perk-${name}` : FAMILY_ICONS[PERKS[name].family];
}

/** A player's perks in the order taken, each with how often. */
export function heldPerks(world: World, player: Id | undefined): [PerkName, number][] {
  const held = new Map<PerkName, number>();
  for (const name of (player && world.read(player, Perks, "taken")) || [])
    held.set(name, (held.get(name) ?? 0) + 1);
  return [...held];
}

export function perkTitle(name: PerkName, times: number): string {
  return `${PERKS[name].name}${times > 1 ? ` ×${times}` : ""}`;
}

/** A player's perks, by icon and name. */
export function perkChips(shell: Shell, player = ownCube(shell.app)): Control {
  const { world } = shell.app.timeline;
  const chips = heldPerks(world, player).map(([name, times]) =>
    label(`held ${name}`, perkTitle(name, times), "", { icon: perkIcon(shell, name) }),
  );
  return row("chips", chips, "chips");
}
