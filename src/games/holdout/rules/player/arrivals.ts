// Players who come into a game that is under way, and who leave it.
import { Camera, event, field, type Id, Transform, type Vec, type World } from "byvalue";
import type { HoldoutTick } from "../actions.ts";
import { Health, protect } from "../combat/health.ts";
import { spotBeside } from "../level/building.ts";
import { isRange } from "../level/level.ts";
import { placed, placeOf, ZERO } from "../motion.ts";
import { Perks } from "../perks/holding.ts";
import { Run } from "../run/run.ts";
import { Setup } from "../run/setup.ts";
import { sealPast } from "../time/meter.ts";
import type { Stock } from "../weapons/arsenal.ts";
import { raiseCube, spawnPlayer, stripCube, wreckPlayer } from "./cube.ts";
import { KITS } from "./kits.ts";
import { giveKit, giveStock } from "./outfitting.ts";
import { livingPlayers, Player } from "./player.ts";
import { MENDING, reviveAll } from "./revival.ts";
import { Away, cubeOf, nameOfSeat } from "./seats.ts";

/** For one who comes after the weapons of the opening have been taken. */
const SIDEARM: readonly Stock[] = [
  { kind: "pistol", count: 1 },
  { kind: "bullets", count: 48 },
];

const moment = { player: field.id(), x: 0, y: 0 };
export const Joined = event("joined", moment);
export const Left = event("left", moment);

function spawnNewcomer(world: World, seat: number, at: Vec): Id {
  const id = spawnPlayer(world, at, nameOfSeat(seat));
  const { wave, phase } = world.resource(Run);
  if (!isRange(world)) giveKit(world, id, KITS[world.resource(Setup).kit]);
  if (wave === 0) return id;
  giveStock(world, id, SIDEARM);
  // The perks that they have missed are offered with the next.
  world.need(id, Perks).owed = wave - Number(phase === "fight" || phase === "finale");
  return id;
}

function admit(world: World, seat: number): void {
  const old = cubeOf(world, seat);
  if (old && !world.has(old, Away)) return;
  const [camera] = placed(world, world.query(Camera, Transform));
  const near = livingPlayers(world)[0] ?? (old ? placeOf(world, old) : (camera ?? ZERO));
  const at = spotBeside(world, near, seat);
  const player = old ?? spawnNewcomer(world, seat, at);
  if (old) raiseCube(world, old, at);
  protect(world, player, MENDING.safeTicks);
  // Leaving is no way to be revived.
  if (world.need(player, Health).points === 0) wreckPlayer(world, player);
  world.emit(Joined({ player, ...at }));
}

export function seatPlayers(world: World, { joined, left, timeline }: HoldoutTick): void {
  if (joined.length + left.length === 0) return;
  for (const player of left.flatMap((seat) => cubeOf(world, seat) ?? [])) {
    stripCube(world, player, Away());
    world.emit(Left({ player, ...placeOf(world, player) }));
  }
  for (const seat of joined) admit(world, seat);
  // Nobody is left to mend the fallen, and that is not their doing.
  if (world.query(Player).count() === 0) reviveAll(world);
  if (joined.length > 0) sealPast(timeline);
}
