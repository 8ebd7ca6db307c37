// Which cubes are those of the people at this screen.
import type { Id } from "byvalue";
import type { LocalPlayer } from "byvalue/browser";
import type { HoldoutActions } from "../rules/actions.ts";
import { type Placed, placed } from "../rules/motion.ts";
import { Player } from "../rules/player/player.ts";
import { company, cubeOf, SEATS, seatOf } from "../rules/player/seats.ts";
import type { HoldoutApp } from "./shell.ts";

export type Person = LocalPlayer<HoldoutActions>;

export interface Own extends Placed {
  readonly person: Person;
}

/** The cube that the HUD is about: the first own one that is in play, or for one who watches, anyone's. The title's is nobody's. */
export function ownCube({ timeline: { world }, players }: HoldoutApp): Id | undefined {
  const all = company(world);
  return all.find((id) => players.some(({ seat }) => seat === seatOf(world, id))) ?? all[0];
}

/** The living cubes of those at this screen. */
export function ownPlayers({ timeline: { world }, players }: HoldoutApp): Own[] {
  return players.flatMap((person) => {
    const id = cubeOf(world, person.seat);
    return id && world.has(id, Player) ? { ...placed(world, [id])[0], person } : [];
  });
}

export function isOwn(app: HoldoutApp, id: Id): boolean {
  return app.players.some(({ seat }) => cubeOf(app.timeline.world, seat) === id);
}

/** Whether anyone but the first seat has been in this game. */
export function isShared({ timeline: { world }, room }: HoldoutApp): boolean {
  return room !== undefined || SEATS.slice(1).some((seat) => cubeOf(world, seat));
}

export function nameOfPlayer({ room }: HoldoutApp, seat: number): string {
  return room?.members.find((each) => each.seat === seat)?.name || `Player ${seat + 1}`;
}
