import type { Control } from "byvalue";
import { enemiesLeft, Run } from "../../rules/run/run.ts";
import { CHAIN, Chain, multiplierOf, Tally } from "../../rules/run/score.ts";
import { bar, column, label, row } from "../parts.ts";
import type { HoldoutApp } from "../shell.ts";

const HOT = 4;

/** The wave, the score and the kill chain. */
export function status({ timeline: { world, scenes } }: HoldoutApp): Control {
  const { wave, phase } = world.resource(Run);
  const { links, ticks } = world.resource(Chain);
  const times = multiplierOf(links);
  if (scenes[0] === "range")
    return column("status", [label("wave", "Practice range", "wave")], "panel status");
  // The multiplier is in its ID, so that a new one is a new element, and pops.
  const chain = [
    bar("links", `Chain ${links}`, ticks, CHAIN.ticks),
    label(`times ${times}`, times > 1 ? `×${times}` : "", "times"),
  ];
  return column(
    "status",
    [
      row("now", [
        label("left", phase === "fight" ? `${enemiesLeft(world)} left` : "", "note"),
        label("wave", wave > 0 ? `Wave ${wave}` : "Get ready", "wave large"),
      ]),
      label("score", `Score ${world.resource(Tally).score}`, "score"),
      row("chain", links > 1 ? chain : [], times >= HOT ? "chain hot" : "chain"),
    ],
    "panel status",
  );
}
