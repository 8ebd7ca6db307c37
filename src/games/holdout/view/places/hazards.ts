// Shows each hazard: where it is, that it is about to strike, and its strike.
import {
  Hazard,
  type HazardState,
  stateOfHazard,
  TRAIN_LENGTH,
} from "../../rules/level/hazards.ts";
import type { HoldoutApp } from "../shell.ts";
import { type Brush, brushOf } from "./brush.ts";

const RED = 0xff3838;
const OCHRE = 0xd9a92e;
const EDGE = 6;
/** From the tail to the nose. */
const CARS = ["train-tank", "train-van", "train-engine"];

/** A frame that turns red and fills up until the strike. At rest it is faint, for maps that do not paint their hazards. */
function drawFrame(
  { fill, flashes, tick }: Brush,
  { kind, phase, share, area, danger }: HazardState,
): void {
  const { y, height } = area;
  // The track is safe again behind a train.
  const x = phase === "active" ? Math.max(area.x, danger.x) : area.x;
  const width = area.x + area.width - x;
  const dips = phase === "warn" && flashes && tick % 24 > 14;
  const [tint, opacity] = phase === "idle" ? [OCHRE, 0.15] : [RED, dips ? 0.55 : 1];
  for (const side of [0, 1]) {
    fill({ x, y: y + side * (height - EDGE), width, height: EDGE }, tint, opacity);
    if (kind !== "train")
      fill({ x: x + side * (width - EDGE), y, width: EDGE, height }, tint, opacity);
  }
  if (phase === "warn")
    fill({ x, y: y + (height * (1 - share)) / 2, width, height: height * share }, RED, 0.3);
}

function drawTrain(
  { put, parts, tick, flashes }: Brush,
  { phase, share, area, danger }: HazardState,
): void {
  const [middle, end, verge] = [area.y + area.height / 2, area.x + area.width, area.y - 8];
  const red = { lit: false, tint: RED };
  const lamps = phase === "idle" ? [] : flashes ? [tick % 40 < 20 ? -6 : 6] : [-6, 6];
  parts(area, 240, area.height, (x) => {
    put("signal", x, verge);
    for (const by of lamps) {
      put("signal-lamp", x + by, verge, { lit: false });
      put("glare", x + by, verge, { ...red, opacity: 0.4, scaleX: 0.5 });
    }
  });
  if (phase === "idle") return;
  const warns = phase === "warn";
  const nose = warns ? area.x : danger.x + TRAIN_LENGTH;
  parts(area, 80, area.height, (from) => {
    const x = from - 40 + ((tick * 3) % 80);
    if (x > nose + 16) put("train-way", x, middle, { ...red, opacity: 0.65 });
  });
  if (nose < end - 160)
    put("train-beam", nose + 158, middle - 8, {
      lit: false,
      tint: 0xfff0c0,
      opacity: 0.6 * (warns ? share : 1),
    });
  if (warns) return;
  for (const [index, name] of CARS.entries()) {
    const x = danger.x + 64 + index * 120;
    if (x > area.x - 60 && x < end + 64) put(name, x, middle + 2 + 2 * (((tick >> 2) + index) % 2));
  }
  // Its smoke stays where it was puffed out.
  parts(area, 44, area.height, (x, _, index) => {
    const age = (nose - 90 - x) / 420;
    if (age > 0 && age < 1)
      put("steam", x, area.y + 8 - (50 + (index % 3) * 12) * age, {
        scaleX: 0.6 + 1.2 * age,
        opacity: 0.6 * (1 - age),
      });
  });
}

function drawFlames({ put, parts, tick }: Brush, { phase, share, area }: HazardState): void {
  if (phase === "idle") return;
  const size =
    phase === "warn" ? 0.15 + 0.2 * share : Math.min(1, 0.4 + 9 * share, 0.2 + 9 * (1 - share));
  parts(area, 32, 27, (x, y, index) =>
    put(`jet ${((tick >> 2) + index * 3) % 8}`, x + (index % 3) * 3 - 3, y + 2, {
      scaleX: size * (index % 2 ? 0.9 : -0.9),
      scaleY: size * (0.65 + (index % 5) * 0.08),
    }),
  );
}

function drawArcs(
  { put, fill, parts, tick, flashes }: Brush,
  { phase, share, area }: HazardState,
): void {
  if (phase === "idle") return;
  const live = phase === "active";
  const [width, height] = [area.width - 2 * EDGE, area.height - 2 * EDGE];
  if (live) fill({ x: area.x + EDGE, y: area.y + EDGE, width, height }, 0x3c5cff, 0.55);
  parts(area, live ? 80 : 40, live ? 80 : 40, (x, y, index) => {
    const step = (tick >> (flashes ? 2 : 5)) + index * 7;
    const look = { rotation: (step % 4) * (Math.PI / 2), lit: live };
    if (live) put(`bolts ${step % 6}`, x, y, look);
    else if (step % 5 < share * 3) put(`sparks ${step % 4}`, x, y, look);
  });
}

const DRAW = { train: drawTrain, flame: drawFlames, arc: drawArcs } as const;

export function drawHazards(app: HoldoutApp, flashes: boolean): void {
  const { world } = app.timeline;
  const brush = brushOf(app, flashes);
  for (const id of world.query(Hazard)) {
    const state = stateOfHazard(world, id);
    drawFrame(brush, state);
    DRAW[state.kind](brush, state);
  }
}
