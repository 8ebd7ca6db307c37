import { type Control, type Id, type Member, Weapon } from "byvalue";
import { Health } from "../../rules/combat/health.ts";
import { Perks } from "../../rules/perks/holding.ts";
import { Fallen } from "../../rules/player/cube.ts";
import { Player } from "../../rules/player/player.ts";
import { Away, cubeOf, SEATS } from "../../rules/player/seats.ts";
import { items } from "../../rules/weapons/arsenal.ts";
import { isWeaponKind, WEAPONS } from "../../rules/weapons/kinds.ts";
import { nameOfPlayer } from "../own-player.ts";
import { bar, column, label, row } from "../parts.ts";
import type { HoldoutApp } from "../shell.ts";
import type { Advice } from "./lessons.ts";

export function connectionOf({ status, delayMs }: Member): string {
  return status !== "here" ? status : delayMs > 0 ? `${delayMs} ms` : "";
}

/** What someone at this screen carries, for whom the HUD has no room. */
function gearOf({ timeline: { world } }: HoldoutApp, id: Id, seat: number): Control {
  const item = items.active(world, id);
  const rounds =
    item && isWeaponKind(item.kind)
      ? `${world.need(item.id, Weapon).loaded}/${items.count(world, id, WEAPONS[item.kind].rules.ammo)}`
      : "Unarmed";
  const packed = (["medkit", "grenade"] as const).flatMap((icon) => {
    const count = items.count(world, id, icon);
    return count > 0 ? label(`${icon} ${seat}`, String(count), "", { icon }) : [];
  });
  return row(`gear ${seat}`, [
    label(`rounds ${seat}`, rounds, "", { icon: item?.kind ?? "" }),
    ...packed,
  ]);
}

/** Everyone in the game, unless one plays alone: their health, and online their delay. `main` is the cube that the HUD is about. */
export function party(app: HoldoutApp, main: Id): Control[] {
  const { world } = app.timeline;
  const members = app.room?.members ?? [];
  const mates = SEATS.flatMap((seat) => {
    const id = cubeOf(world, seat);
    const member = members.find((each) => each.seat === seat);
    const isIn = id !== undefined && !world.has(id, Away);
    if (!isIn && !member) return [];
    const { points, most } = isIn ? world.need(id, Health) : { points: 0, most: 1 };
    const hasGear = isIn && id !== main && app.players.some((each) => each.seat === seat);
    const state = isIn && points === 0 ? "down" : member ? connectionOf(member) : "";
    return column(
      `mate ${seat}`,
      [
        row(`who ${seat}`, [
          bar(`health ${seat}`, nameOfPlayer(app, seat), points, most, "grow"),
          label(`state ${seat}`, state, state === "down" ? "danger" : "note"),
        ]),
        ...(hasGear ? [gearOf(app, id, seat)] : []),
      ],
      `mate seat-${seat} ${isIn ? "" : "out"}`,
    );
  });
  const watchers = members.length - members.filter(({ seat }) => seat !== null).length;
  if (watchers > 0) mates.push(label("watchers", `${watchers} watching`, "note"));
  return app.room || mates.length > 1 ? [column("party", mates, "panel party")] : [];
}

/** What the others need of this screen's players, or are keeping them from. */
export function adviceAmongFriends(app: HoldoutApp, main: Id): Advice | undefined {
  const { world } = app.timeline;
  if (app.players.length === 0) return ["You are watching"];
  if (world.query(Fallen).count() > 0)
    return world.has(main, Player) || app.players.length > 1
      ? ["Stand by a fallen friend to revive them"]
      : ["A friend can revive you, or hold to rewind", "rewind", "A friend can revive you"];
  const chooser = SEATS.find((seat) => {
    const id = cubeOf(world, seat);
    const isIn = id && world.has(id, Player);
    return (
      isIn && app.room && seat !== app.room.own?.seat && world.need(id, Perks).offer.length > 0
    );
  });
  return chooser === undefined ? undefined : [`${nameOfPlayer(app, chooser)} is choosing a perk`];
}
