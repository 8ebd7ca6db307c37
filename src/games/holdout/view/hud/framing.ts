import { clamp, lerp, type Rect, type Vec } from "byvalue";
import { Player } from "../../rules/player/player.ts";
import { company } from "../../rules/player/seats.ts";
import { isOwn, isShared } from "../own-player.ts";
import type { HoldoutApp } from "../shell.ts";

/** The room that is kept round the outermost cubes, in the world's pixels. */
const MARGIN = 85;
const LEAST_ZOOM = 0.45;
const EASING_MS = { centre: 100, zoom: 250 };
/** Further than this, as into another arena, it cuts. */
const LONGEST_PAN = 700;

/** Among friends, each screen looks at its own cubes, and draws back to hold them all. */
export class Framing {
  /** Undefined while the world's own camera serves. */
  centre: Vec | undefined;
  zoom = 1;

  /** `room` is the size of the world that the field shows at zoom 1. */
  follow(app: HoldoutApp, room: Pick<Rect, "width" | "height">, elapsedMs: number): void {
    const { world } = app.timeline;
    const all = isShared(app) ? company(world) : [];
    const own = app.history.watching ? [] : all.filter((id) => isOwn(app, id));
    // One who has fallen or only watches is shown the others too.
    const shown = own.some((id) => world.has(id, Player)) ? own : all;
    const places = shown.flatMap((id) => app.effects.poseOf(id) ?? []);
    if (places.length === 0) {
      if (!isShared(app)) Object.assign(this, { centre: undefined, zoom: 1 });
      return;
    }
    const [[x, width], [y, height]] = (["x", "y"] as const).map((axis) => {
      const values = places.map((each) => each[axis]);
      const [least, most] = [Math.min(...values), Math.max(...values)];
      return [(least + most) / 2, most - least + 2 * MARGIN];
    });
    const fits = places.length > 1 ? Math.min(room.width / width, room.height / height) : 1;
    const eased = (ms: number): number => 1 - Math.exp(-elapsedMs / ms);
    const from = this.centre ?? { x, y };
    const share = Math.hypot(from.x - x, from.y - y) > LONGEST_PAN ? 1 : eased(EASING_MS.centre);
    this.centre = { x: lerp(from.x, x, share), y: lerp(from.y, y, share) };
    this.zoom = lerp(this.zoom, clamp(fits || 1, LEAST_ZOOM, 1), eased(EASING_MS.zoom));
  }
}
