import { component, type Id, Name, type World } from "byvalue";

export const SEATS = [0, 1, 2, 3];

/** On the cube of a player who has left. It waits out of play, with all that it carries, for its seat to be taken again. */
export const Away = component("away");

/** That of a seat's cube, and of its sprite. */
export const nameOfSeat = (seat: number): string => (seat === 0 ? "player" : `player${seat + 1}`);

/** A seat's cube, whether it lives, has fallen or is away. */
export function cubeOf(world: World, seat: number): Id | undefined {
  return world.find(nameOfSeat(seat));
}

export function seatOf(world: World, cube: Id): number {
  const name = world.read(cube, Name, "name");
  return SEATS.find((seat) => nameOfSeat(seat) === name) ?? 0;
}

/** The cubes that are in play, living or fallen, by seat. */
export function company(world: World): Id[] {
  return SEATS.flatMap((seat) => cubeOf(world, seat) ?? []).filter((id) => !world.has(id, Away));
}

/** How many play beside the first. */
export function friendsIn(world: World): number {
  return Math.max(0, company(world).length - 1);
}
