import { childrenOf, Light, Parent, Transform, type World } from "byvalue";
import { Hazard, stateOfHazard } from "./hazards.ts";

const COLORS = { train: 0xfff0c0, flame: 0xffc060, arc: 0xd8d0ff } as const;
const WARNING = 0xff5040;

/** Gives a hazard a lamp for as long as it warns or works. A train's rides on its engine, and so sweeps the shadows round. */
export function lightHazards(world: World): void {
  for (const id of [...world.query(Hazard)]) {
    const { kind, phase, share, area, danger } = stateOfHazard(world, id);
    const [lit] = childrenOf(world, id);
    if (phase === "idle") {
      if (lit) world.despawn(lit);
      continue;
    }
    const lamp = lit ?? world.spawn(Transform(), Parent({ id }), Light());
    const warns = phase === "warn";
    if (kind === "train") {
      // It keeps out of the walls at either end, which would swallow its light.
      const nose = warns ? 0 : Math.min(danger.x + danger.width - area.x, area.width);
      world.set(lamp, Transform, { x: (nose - area.width / 2) * 0.99 });
    }
    world.set(lamp, Light, {
      color: warns && kind !== "train" ? WARNING : COLORS[kind],
      radius: kind === "train" ? 460 : 260,
      strength: warns ? share * 0.8 : Math.min(1, 5 * (1 - share)),
    });
  }
}
