import { Texture } from "pixi.js";
import type { Vec } from "../../engine/math/vec.ts";
import type { FigureShape } from "../../engine/physics/figure.ts";
import type { convexesOf } from "../../engine/physics/shapes/convex.ts";
import { applyPose, ORIGIN, type Pose } from "../../engine/scene/transform.ts";
import { type Quad, type QuadSink, ROUNDED } from "../view/quads.ts";
import type { Trimmings } from "../view/shown.ts";

type Figure = NonNullable<Trimmings["figure"]>;

/** Cuts a polygon into convex pieces. It gives none until the code for that has come. */
export type Cutter = typeof convexesOf;

const farthest = (points: readonly Vec[]): number =>
  points.reduce((most, { x, y }) => Math.max(most, Math.hypot(x, y)), 0);

export function reachOfShape(shape: FigureShape): number {
  switch (shape.kind) {
    case "circle":
      return shape.radius;
    case "box":
    case "capsule":
      return Math.hypot(shape.width, shape.height) / 2;
    case "line":
    case "polygon":
      return farthest(shape.points);
    case "compound":
      return shape.parts.reduce(
        (most, { shape: own, x = 0, y = 0 }) =>
          Math.max(most, Math.hypot(x, y) + reachOfShape(own)),
        0,
      );
  }
}

const isEmpty = (shape: FigureShape): boolean =>
  "radius" in shape ? shape.radius === 0 : "width" in shape && shape.width * shape.height === 0;

/** Turns shapes into quads of the quad's colour. */
class Pen {
  readonly #quad: Quad;
  readonly #sink: QuadSink;
  readonly #cut: Cutter;

  constructor(quad: Quad, sink: QuadSink, cut: Cutter) {
    this.#cut = cut;
    this.#quad = quad;
    this.#sink = sink;
  }

  /** With a `rim` above 0, it draws an outline of that width astride the edge. */
  shape(shape: FigureShape, at: Pose, rounding: number, rim: number): void {
    if (shape.kind === "circle")
      this.#box(at, 2 * shape.radius + rim, 2 * shape.radius + rim, Infinity, rim);
    else if (shape.kind === "line") this.line(shape.points, rim);
    else if (shape.kind === "polygon") this.#polygon(shape, at, rim);
    else if (shape.kind === "compound") {
      for (const { shape: own, x = 0, y = 0, rotation = 0 } of shape.parts)
        this.shape(own, { x, y, rotation, scale: 1 }, rounding, rim);
    } else {
      const radius = shape.kind === "capsule" ? Infinity : rounding && rounding + rim / 2;
      this.#box(at, shape.width + rim, shape.height + rim, radius, rim);
    }
  }

  line(points: readonly Vec[], width: number): void {
    for (let index = 1; index < points.length; index++) {
      const [from, to] = [points[index - 1], points[index]];
      const [dx, dy] = [to.x - from.x, to.y - from.y];
      const middle = {
        x: from.x + dx / 2,
        y: from.y + dy / 2,
        rotation: Math.atan2(dy, dx),
        scale: 1,
      };
      this.#box(middle, Math.hypot(dx, dy) + width, width, Infinity, 0);
    }
  }

  #polygon(shape: FigureShape & { kind: "polygon" }, at: Pose, rim: number): void {
    const quad = this.#quad;
    const points = shape.points.map((point) => applyPose(at, point));
    // A triangle has hard edges, which a fine line smooths. Through a clear one the line would show.
    if (rim > 0 || quad.opacity >= 1) this.line([...points, points[0]], rim || HAIRLINE);
    if (rim > 0) return;
    quad.show(Texture.WHITE, 1, 1);
    for (const piece of this.#cut(shape)) {
      const corners = piece.corners.map((corner) => applyPose(at, corner));
      for (let index = 2; index < corners.length; index++) {
        quad.corners(corners[0], corners[index - 1], corners[index]);
        this.#sink.add(quad);
      }
    }
  }

  #box({ x, y, rotation }: Pose, width: number, height: number, radius: number, rim: number): void {
    const quad = this.#quad;
    const [cos, sin] = [Math.cos(rotation), Math.sin(rotation)];
    quad.box(
      x - (width * cos - height * sin) / 2,
      y - (width * sin + height * cos) / 2,
      width * cos,
      height * cos,
    );
    quad.acrossY = width * sin;
    quad.downX = -height * sin;
    quad.fill = ROUNDED;
    quad.radius = Math.min(radius, width / 2, height / 2);
    quad.rim = rim;
    this.#sink.add(quad);
  }
}

const HAIRLINE = 0.75;

export function paintFigure(
  figure: Figure,
  flash: number | null,
  quad: Quad,
  sink: QuadSink,
  cut: Cutter,
): void {
  const { shape, color, outline, thickness, rounding, opacity } = figure;
  if (opacity <= 0 || isEmpty(shape)) return;
  const pen = new Pen(quad, sink, cut);
  const draw = (tint: number | null, rim: number): void => {
    if (tint === null) return;
    quad.tint = flash ?? tint;
    pen.shape(shape, ORIGIN, rounding, rim);
  };
  quad.opacity = opacity;
  if (shape.kind !== "line") draw(color, 0);
  if (thickness > 0) draw(shape.kind === "line" ? (outline ?? color) : outline, thickness);
}
