import { Text } from "../looks/text.ts";
import type { Vec } from "../math/vec.ts";
import { mustBe, oneOfRule } from "../values/bad-value.ts";
import { component, event } from "../world/definitions.ts";
import { field, required } from "../world/field.ts";
import type { Field } from "../world/field-type.ts";
import type { Id } from "../world/id.ts";
import type { World } from "../world/world.ts";
import { EASES, type Ease } from "./easing.ts";
import { inTopScene } from "./scope.ts";
import { durationTicks } from "./timers.ts";
import { Transform } from "./transform.ts";
import { tween } from "./tweens.ts";

/** One step of a `Sequence`. */
export type Step =
  | { readonly kind: "wait"; readonly ticks: number }
  /** Tweens an entity to a place, and waits until it is there. */
  | {
      readonly kind: "move";
      readonly id: Id;
      readonly to: Vec;
      readonly ticks: number;
      readonly ease?: Ease;
    }
  /** Puts words in an entity's Text. */
  | { readonly kind: "say"; readonly id: Id; readonly text: string }
  /** Waits until one of the game's buttons goes down. */
  | { readonly kind: "press"; readonly action: string }
  /** Emits a Cue, for a system to do anything else. */
  | { readonly kind: "cue"; readonly name: string };

const step: Field<Step> = field.union({
  wait: { ticks: durationTicks },
  move: {
    id: field.id(),
    to: { x: required(0), y: required(0) },
    ticks: durationTicks,
    ease: field.oneOf(...EASES),
  },
  say: { id: field.id(), text: required("") },
  press: { action: required("") },
  cue: { name: required("") },
});

/** Steps that are taken one after another, as in a cut-scene. It is an entity of its own, which despawns after the last. */
export const Sequence = component("byvalue.sequence", {
  steps: field.list(step),
  /** The step that is under way, and for how long it has been. */
  at: field.number(0, { min: 0, whole: true }),
  elapsedTicks: field.number(0, { min: 0, whole: true }),
});

/** A sequence has come to a `cue` step. */
export const Cue = event("byvalue.cue", { name: "" });

type Presses = Readonly<Record<string, boolean>>;

/** Gives whether the step is over. One whose entity has gone is passed over. */
function take(world: World, step: Step, elapsedTicks: number, pressed: Presses): boolean {
  if ("id" in step && !world.alive(step.id)) return true;
  switch (step.kind) {
    case "wait":
      return elapsedTicks >= step.ticks;
    case "move":
      if (elapsedTicks === 0)
        tween(world, step.id, Transform, { to: step.to, ticks: step.ticks, ease: step.ease });
      return elapsedTicks >= step.ticks;
    case "say":
      world.need(step.id, Text).text = step.text;
      return true;
    case "press":
      if (!Object.hasOwn(pressed, step.action))
        throw mustBe(step.action, oneOfRule(Object.keys(pressed)), "A sequence's button");
      // Not in its first tick, or one press would get through two steps.
      return elapsedTicks > 0 && pressed[step.action];
    case "cue":
      world.emit(Cue({ name: step.name }));
      return true;
  }
}

export function runSequences(world: World, { pressed }: { readonly pressed: Presses }): void {
  world.query(Sequence).each((sequence, id) => {
    if (!inTopScene(world, id)) return;
    const { steps } = sequence;
    while (sequence.at < steps.length) {
      if (!take(world, steps[sequence.at], sequence.elapsedTicks++, pressed)) return;
      sequence.at++;
      sequence.elapsedTicks = 0;
    }
    world.despawn(id);
  });
}
