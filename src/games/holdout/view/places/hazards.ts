// Shows each hazard: where it is, that it is about to strike, and its strike.
import type { Rect } from "byvalue";
import {
  Hazard,
  type HazardKind,
  type HazardState,
  stateOfHazard,
  TRAIN_LENGTH,
} from "../../rules/level/hazards.ts";
import type { HoldoutApp } from "../shell.ts";

const RED = 0xff3838;
const CARS = ["train-tank", "train-van", "train-engine"];

interface Brush {
  /** Draws on the ground, under all who stand there. */
  put(
    name: string,
    x: number,
    y: number,
    look?: Partial<Parameters<HoldoutApp["effects"]["draw"]>[0]>,
  ): void;
  /** Visits the middles of the parts of about this size that are in view. */
  parts(width: number, height: number, visit: (x: number, y: number, index: number) => void): void;
  readonly tick: number;
  readonly flashes: boolean;
}

function fill({ put }: Brush, { x, y, width, height }: Rect, tint: number, opacity: number): void {
  put("bar", x, y + height / 2, { scaleX: width / 8, scaleY: height / 8, tint, opacity });
}

/** A red frame, which fills up until the strike. */
function drawWarning(brush: Brush, { kind, phase, share, area }: HazardState): void {
  const { x, y, width, height } = area;
  const beat = phase === "warn" && brush.flashes && brush.tick % 24 > 14 ? 0.45 : 1;
  for (const side of [0, 1]) {
    fill(brush, { x, y: y + side * (height - 6), width, height: 6 }, RED, beat);
    if (kind !== "train")
      fill(brush, { x: x + side * (width - 6), y, width: 6, height }, RED, beat);
  }
  if (phase === "warn")
    fill(brush, { ...area, y: y + (height * (1 - share)) / 2, height: height * share }, RED, 0.3);
}

const DRAW: Readonly<Record<HazardKind, (brush: Brush, state: HazardState) => void>> = {
  train({ put, parts, tick, flashes }, { phase, share, area, danger }) {
    const nose = phase === "active" ? danger.x + TRAIN_LENGTH : area.x;
    const middle = area.y + area.height / 2;
    parts(240, area.height, (x) => {
      put("signal", x, area.y - 8);
      for (const side of [-1, 1])
        if (phase !== "idle" && (!flashes || tick % 40 < 20 === side > 0)) {
          put("signal-lamp", x + side * 6, area.y - 8, { lit: false });
          put("glare", x + side * 6, area.y - 8, {
            lit: false,
            tint: RED,
            opacity: 0.4,
            scaleX: 0.5,
          });
        }
    });
    if (phase === "idle") return;
    parts(80, area.height, (from) => {
      const x = from - 40 + ((tick * 3) % 80);
      if (x > nose) put("train-way", x, middle, { lit: false, tint: RED, opacity: 0.65 });
    });
    if (nose < area.x + area.width - 160)
      put("train-beam", nose + 158, middle - 8, {
        lit: false,
        tint: 0xfff0c0,
        opacity: phase === "warn" ? 0.6 * share : 0.6,
      });
    if (phase === "warn") return;
    for (const [index, name] of CARS.entries()) {
      const x = danger.x + 64 + index * 120;
      if (x > area.x - 60 && x < area.x + area.width + 64)
        put(name, x, middle + 2 + 2 * (((tick >> 2) + index) % 2));
    }
  },
  flame({ put, parts, tick }, { phase, share }) {
    if (phase === "idle") return;
    const size =
      phase === "warn" ? 0.15 + 0.2 * share : Math.min(1, 0.4 + 9 * share, 0.2 + 9 * (1 - share));
    parts(32, 27, (x, y, index) =>
      put(`jet ${((tick >> 2) + index * 3) % 8}`, x + (index % 3) * 3 - 3, y + 2, {
        scaleX: size * (index % 2 ? 0.9 : -0.9),
        scaleY: size * (0.65 + (index % 5) * 0.08),
      }),
    );
  },
  arc(brush, { phase, share, area }) {
    if (phase === "idle") return;
    const { put, parts, tick, flashes } = brush;
    const live = phase === "active";
    const { x, y, width, height } = area;
    if (live)
      fill(brush, { x: x + 6, y: y + 6, width: width - 12, height: height - 12 }, 0x5c84ff, 0.55);
    parts(live ? 80 : 40, live ? 80 : 40, (x, y, index) => {
      const step = (tick >> (flashes ? 2 : 4)) + index * 7;
      const look = { rotation: (step % 4) * (Math.PI / 2), lit: false };
      if (live) put(`bolts ${step % 6}`, x, y, look);
      else if (step % 5 < share * 3) put(`sparks ${step % 4}`, x, y, look);
    });
  },
};

export function drawHazards(app: HoldoutApp, flashes: boolean): void {
  const { effects, visible } = app;
  const { world } = app.timeline;
  for (const id of world.query(Hazard)) {
    const state = stateOfHazard(world, id);
    const { area } = state;
    const brush: Brush = {
      tick: world.tick,
      flashes,
      put: (name, x, y, look) => effects.draw({ name, at: { x, y }, below: true, ...look }),
      parts(width, height, visit) {
        const along = (side: "x" | "y", length: "width" | "height", size: number): number[][] => {
          const count = Math.max(1, Math.round(area[length] / size));
          const step = area[length] / count;
          const found: number[][] = [];
          const first = Math.max(0, Math.floor((visible[side] - area[side]) / step) - 2) || 0;
          for (let index = first; index < count; index++) {
            const at = area[side] + (index + 0.5) * step;
            if (at > visible[side] + visible[length] + 80) break;
            found.push([at, index]);
          }
          return found;
        };
        const columns = along("x", "width", width);
        for (const [y, row] of along("y", "height", height))
          for (const [x, column] of columns) visit(x, y, column + row * 13);
      },
    };
    if (state.phase !== "idle") drawWarning(brush, state);
    DRAW[state.kind](brush, state);
  }
}
