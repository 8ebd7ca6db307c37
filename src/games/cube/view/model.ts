import { dot, FRAMES, type Point, plus, rotate, STICKERS } from "../rules/geometry.ts";
import { COLORS } from "./colors.ts";

/** A face in mid-turn: how far it has come, in clockwise quarters. */
export interface Twist {
  readonly face: number;
  readonly quarters: number;
}

const EYE_DISTANCE = 14;
const SQUARE = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
];
const PIECES = Array.from(
  { length: 27 },
  (_, index): Point => [
    (index % 3) - 1,
    (Math.floor(index / 3) % 3) - 1,
    Math.floor(index / 9) - 1,
  ],
);

const spin = (point: Point, axis: Point, radians: number): Point =>
  rotate(point, axis, Math.cos(radians), Math.sin(radians));

/** The cube in three dimensions, on a canvas that can be dragged to look round it. */
export class Model {
  readonly #canvas: HTMLCanvasElement;
  #yaw = 0.6;
  #pitch = -0.5;

  constructor(canvas: HTMLCanvasElement) {
    this.#canvas = canvas;
    let last: PointerEvent | undefined;
    canvas.addEventListener("pointerdown", ({ pointerId }) => canvas.setPointerCapture(pointerId));
    canvas.addEventListener("pointermove", (event) => {
      if (last && canvas.hasPointerCapture(event.pointerId)) {
        this.#yaw -= (event.clientX - last.clientX) / 140;
        this.#pitch = Math.max(
          -1.4,
          Math.min(1.4, this.#pitch - (event.clientY - last.clientY) / 140),
        );
      }
      last = event.buttons ? event : undefined;
    });
  }

  draw(stickers: string, twist: Twist | undefined): void {
    const canvas = this.#canvas;
    // Setting the size clears it too.
    const [width, height] = [canvas.clientWidth, canvas.clientHeight].map((side) =>
      Math.round(side * devicePixelRatio),
    );
    const context = Object.assign(canvas, { width, height }).getContext("2d");
    if (!context) return;
    const unit = Math.min(width, height) / 6;
    context.setTransform(unit, 0, 0, unit, width / 2, height / 2);
    context.lineJoin = "round";

    const sides = PIECES.flatMap((piece) => {
      const axis = twist && FRAMES[twist.face][0];
      const turned = (point: Point): Point =>
        axis && dot(piece, axis) === 1 ? spin(point, axis, (twist.quarters * Math.PI) / 2) : point;
      const seen = (point: Point): Point =>
        spin(spin(turned(point), [0, 1, 0], this.#yaw), [1, 0, 0], this.#pitch);
      const away = plus(seen(piece), [0, 0, -EYE_DISTANCE]);
      return FRAMES.map(([normal, right, down]) => ({
        sticker: STICKERS.findIndex(
          (each) => each.normal === normal && String(each.piece) === String(piece),
        ),
        centre: seen(plus(piece, normal, 0.5)),
        normal: seen(normal),
        right: seen(right),
        down: seen(down),
        distance: dot(away, away),
      }));
    });
    const facing = sides.filter(
      ({ centre, normal }) => dot(normal, plus([0, 0, EYE_DISTANCE], centre, -1)) > 0,
    );
    for (const { sticker, centre, normal, right, down } of facing.sort(
      (a, b) => b.distance - a.distance,
    )) {
      const project = ([x, y, z]: Point): [number, number] => [
        (x * EYE_DISTANCE) / (EYE_DISTANCE - z),
        (-y * EYE_DISTANCE) / (EYE_DISTANCE - z),
      ];
      const square = (half: number, rounding: number, color: string): void => {
        context.beginPath();
        for (const [across, along] of SQUARE)
          context.lineTo(...project(plus(plus(centre, right, across * half), down, along * half)));
        context.closePath();
        Object.assign(context, { fillStyle: color, strokeStyle: color, lineWidth: rounding });
        context.fill();
        context.stroke();
      };
      square(0.49, 0.03, "#05060a");
      if (sticker < 0) continue;
      square(
        0.38,
        0.09,
        `color-mix(in srgb, ${COLORS[stickers[sticker]].css} ${Math.round(82 + 18 * dot(normal, [0.3, 0.7, 0.65]))}%, black)`,
      );
      if (sticker % 9 !== 4) continue;
      Object.assign(context, {
        fillStyle: "#05060a",
        font: "bold 0.4px sans-serif",
        textAlign: "center",
        textBaseline: "middle",
      });
      context.fillText(stickers[sticker], ...project(centre));
    }
  }
}
