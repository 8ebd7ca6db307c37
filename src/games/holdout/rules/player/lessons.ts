import { distance, field, type Id, resource, Velocity, type World } from "byvalue";
import { ZERO } from "../motion.ts";
import { Tally } from "../run/score.ts";
import { Echo, EchoBorn } from "../time/echoes.ts";
import { EASING_TICKS, slowEnemies } from "../time/pace.ts";
import { items } from "../weapons/arsenal.ts";
import { Dashed } from "./moving.ts";
import { Player } from "./player.ts";

const WALK_TICKS = 25;
/** By then there is a fight worth echoing. */
const KILLS_BEFORE_REWIND = 8;
/** Enemies crawl while the rewind is first asked for, and after twice as long the lesson is passed over. */
const PATIENCE_TICKS = 300;

/** The next thing that the players have yet to try, and how far they have come with it. */
export const Lesson = resource("lesson", {
  step: field.oneOf("move", "take", "fire", "fight", "rewind", "echo", "dash", "done"),
  ticks: 0,
});

type Step = NonNullable<typeof Lesson.value>["step"];

function nextStep(world: World, player: Id, step: Step, ticks: number): Step | false {
  if (step !== "dash" && world.events(EchoBorn).length > 0) return "echo";
  const armed = items.active(world, player) !== undefined;
  switch (step) {
    case "move":
      return armed ? "fire" : ticks >= WALK_TICKS && "take";
    case "take":
      return armed && "fire";
    case "fire":
      return world.need(player, Player).did === "fire" && "fight";
    case "fight":
      return (
        world.resource(Tally).kills >= KILLS_BEFORE_REWIND &&
        world.need(player, Player).did === "fire" &&
        "rewind"
      );
    case "rewind":
      return ticks >= 2 * PATIENCE_TICKS && "dash";
    case "echo":
      return ticks >= 180 && world.query(Echo).count() === 0 && "dash";
    case "dash":
      return world.events(Dashed).length > 0 && "done";
    case "done":
      return false;
  }
}

/** Moves on to the next lesson when a player has done what this one asks, or has run ahead of it. */
export function teach(world: World): void {
  const { step, ticks } = world.resource(Lesson);
  if (step === "done") return;
  const players = [...world.query(Player)];
  const walking = players.some((id) => distance(ZERO, world.need(id, Velocity)) > 30);
  const next = players.map((id) => nextStep(world, id, step, ticks)).find(Boolean);
  if (next) world.setResource(Lesson, { step: next, ticks: 0 });
  else if (step !== "move" || walking) world.setResource(Lesson, { ticks: ticks + 1 });
  if (step === "rewind" && ticks < PATIENCE_TICKS) slowEnemies(world, EASING_TICKS);
}
