import { createTimeline, Fired, Item } from "byvalue";
import { Health } from "../../../src/games/holdout/rules/combat/health.ts";
import { Content } from "../../../src/games/holdout/rules/content.ts";
import { holdout } from "../../../src/games/holdout/rules/game.ts";
import { placeOf } from "../../../src/games/holdout/rules/motion.ts";
import { givePerk } from "../../../src/games/holdout/rules/perks/holding.ts";
import { Run } from "../../../src/games/holdout/rules/run/run.ts";
import { Setup } from "../../../src/games/holdout/rules/run/setup.ts";
import { items } from "../../../src/games/holdout/rules/weapons/arsenal.ts";
import { content } from "../../content.ts";

/** An arena with no weapons in it and no waves to come, and the player in its open middle. */
export function sandbox(arena = 2, difficulty = "normal") {
  const resources = [
    Content({ ...content, arenas: [content.arenas[arena]] }),
    Setup({ difficulty, taught: true }),
  ];
  const timeline = createTimeline(holdout, { scene: "arena", resources });
  const { world } = timeline;
  const player = world.find("player");
  for (const id of world.query(Item)) world.despawn(id);
  const home = placeOf(world, player);
  const beside = (x, y = 0) => ({ x: home.x + x, y: home.y + y });
  const give = (kind, options) => {
    const id = world.spawn(...items.parts(kind, options));
    items.take(world, player, id);
    return id;
  };
  /** Plays some ticks, and gives each one's events of a type. */
  const run = (ticks, input = {}, type = Fired) =>
    Array.from({ length: ticks }, (_, tick) => {
      world.setResource(Run, { waitTicks: 1000 });
      timeline.step({ aim: beside(900), ...(typeof input === "function" ? input(tick) : input) });
      return world.events(type);
    });
  return {
    timeline,
    world,
    player,
    beside,
    give,
    perk: (...names) => names.map((name) => givePerk(world, player, name)),
    run,
    health: (id = player) => world.read(id, Health, "points"),
  };
}
