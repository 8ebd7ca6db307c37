import type { PanelValue } from "../../engine/looks/look.ts";
import type { Vec } from "../../engine/math/vec.ts";
import type { Quad, QuadSink } from "../view/quads.ts";

/** Past this many repeats, the picture is stretched so that there are no more. */
const MOST_REPEATS = 16_384;

/** A stretch of a panel along one axis: where it starts and how long it is, then the same of the frame, in shares. */
type Strip = readonly [start: number, length: number, from: number, share: number];

function repeated(length: number, tile: number): Strip[] {
  return Array.from({ length: Math.ceil(length / tile - 1e-9) }, (_, index): Strip => {
    const own = Math.min(tile, length - index * tile);
    return [index * tile, own, 0, own / tile];
  });
}

function sliced(length: number, border: number, frame: number, scale: number): Strip[] {
  const share = Math.min(border / frame, 0.5);
  const end = Math.min(share * frame * scale, length / 2);
  return [
    [0, end, 0, share],
    [end, length - 2 * end, share, 1 - 2 * share],
    [length - end, end, 1 - share, share],
  ];
}

/** The quad shows the frame already. The sprite's scale is that of each repeat, or of the corners. */
export function paintPanel(
  panel: PanelValue,
  scale: Vec,
  pivot: Vec,
  quad: Quad,
  sink: QuadSink,
): void {
  const { width, height, border } = panel;
  const [scaleX, scaleY] = [Math.abs(scale.x), Math.abs(scale.y)];
  const [across, down] = [quad.layout.width, quad.layout.height];
  if (width * height * scaleX * scaleY * across * down === 0) return;
  const wanted = [width / (across * scaleX), height / (down * scaleY)].map((count) =>
    Math.min(count, MOST_REPEATS),
  );
  const fewer = Math.max(1, Math.sqrt((wanted[0] * wanted[1]) / MOST_REPEATS));
  const columns =
    border > 0
      ? sliced(width, border, across, scaleX)
      : repeated(width, (width / wanted[0]) * fewer);
  const rows =
    border > 0
      ? sliced(height, border, down, scaleY)
      : repeated(height, (height / wanted[1]) * fewer);
  const [signX, signY] = [Math.sign(scale.x), Math.sign(scale.y)];
  for (const [y, tall, v, dv] of rows) {
    for (const [x, wide, u, du] of columns) {
      quad.box(
        (x - width * pivot.x) * signX,
        (y - height * pivot.y) * signY,
        wide * signX,
        tall * signY,
      );
      quad.crop(u, v, du, dv);
      sink.add(quad);
    }
  }
}
