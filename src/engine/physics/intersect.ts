import { magnitude, type Vec } from "../math/vec.ts";
import type { Collider } from "./collider.ts";

export interface Crossing {
  /** How far along the segment, from 0 to 1. */
  readonly share: number;
  /** Of length 1, pointing out of the shape. */
  readonly normal: Vec;
}

function fromInside(dx: number, dy: number): Crossing {
  const length = magnitude(dx, dy);
  return {
    share: 0,
    normal: length > 0 ? { x: 0 - dx / length, y: 0 - dy / length } : { x: 0, y: -1 },
  };
}

function crossCircle(
  radius: number,
  x: number,
  y: number,
  dx: number,
  dy: number,
): Crossing | undefined {
  if (x * x + y * y < radius * radius) return fromInside(dx, dy);
  const length = magnitude(dx, dy);
  if (length === 0) return undefined;
  // Worked from the closest approach, which stays accurate for very long segments.
  const ahead = -(x * dx + y * dy) / length;
  const aside = (x * dy - y * dx) / length;
  if (ahead <= 0 || Math.abs(aside) > radius) return undefined;
  const share = Math.max(0, ahead - Math.sqrt(radius * radius - aside * aside)) / length;
  if (share > 1) return undefined;
  return { share, normal: { x: (x + dx * share) / radius, y: (y + dy * share) / radius } };
}

function crossPolygon(
  corners: readonly Vec[],
  x: number,
  y: number,
  dx: number,
  dy: number,
): Crossing | undefined {
  let enter = -1;
  let leave = 1;
  let normalX = 0;
  let normalY = 0;
  for (let index = 0; index < corners.length; index++) {
    const from = corners[index];
    const to = corners[(index + 1) % corners.length];
    const outX = to.y - from.y;
    const outY = from.x - to.x;
    const outside = (x - from.x) * outX + (y - from.y) * outY;
    const approach = -(dx * outX + dy * outY);
    // A segment that runs along an edge touches it, or it could slip through the seam of two walls.
    if (outside > 0 ? approach <= 0 : outside === 0 && approach < 0) return undefined;
    if (approach < 0) leave = Math.min(leave, outside / approach);
    else if (approach > 0 && outside >= 0 && outside / approach > enter) {
      enter = outside / approach;
      normalX = outX;
      normalY = outY;
    }
  }
  if (enter < 0) return fromInside(dx, dy);
  if (enter > leave) return undefined;
  const length = magnitude(normalX, normalY);
  return { share: enter, normal: { x: normalX / length + 0, y: normalY / length + 0 } };
}

/** Where the segment from (x, y) along (dx, dy) first is in the collider: at once, if it starts inside. */
export function cross(
  collider: Collider,
  x: number,
  y: number,
  dx: number,
  dy: number,
): Crossing | undefined {
  const { radius } = collider;
  return radius === undefined
    ? crossPolygon(collider.corners, x - collider.x, y - collider.y, dx, dy)
    : crossCircle(radius, x - collider.x, y - collider.y, dx, dy);
}

export interface Nearest extends Crossing {
  readonly collider: Collider;
}

/** A tie goes to the lower ID, whatever the order in which bodies are tried. */
export function isEarlier(
  { share }: Crossing,
  { id }: Collider,
  than: Nearest | undefined,
): boolean {
  return !than || share < than.share || (share === than.share && id < than.collider.id);
}
