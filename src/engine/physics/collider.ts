import type { Box, Boxed } from "../math/spatial-index.ts";
import { cos, sin } from "../math/trig.ts";
import type { Id } from "../world/id.ts";
import type { BodyValue } from "./body.ts";
import { convexesOf, spreadOf } from "./shapes/convex.ts";
import { Piece } from "./shapes/piece.ts";
import type { Island } from "./state.ts";

/** The overlap, in pixels, that counts as none. It is less for bodies under five pixels thick. */
export const MOST_SLOP = 0.25;
/** Bodies are given a contact when they are this many times their slop apart. */
export const NEAR = 6;
/** The cosine of the steepest side, 60°, that is still the top of a one-way body. */
const STEEPEST_TOP = 0.5;

/** A body where it stands in the world. It is derived from the components and holds no state. */
export class Collider implements Boxed {
  // Its box. During a step, that of a body which moves covers the whole of its way.
  left = 0.5;
  top = 0.5;
  right = 0.5;
  bottom = 0.5;
  filed: Boxed["filed"];
  /** Whether its box has changed since it was filed. */
  unfiled = false;
  readonly id: Id;
  readonly body: BodyValue;
  /** The depth in the stack of the scene that owns it. */
  scope = 0;
  x = 0.5;
  y = 0.5;
  /** That of its shape, which is 0 for a dynamic body that does not rotate. */
  rotation = Number.NaN;
  cos = 0.5;
  sin = 0.5;
  scale = Number.NaN;
  /** None at scale 0. */
  pieces: readonly Piece[] = [];
  /** From its place to the point that it turns about: the centre of mass, if it is dynamic. */
  centreX = 0.5;
  centreY = 0.5;
  /** How far from that point a corner is. It is 0 for a circle, whose outline does not turn. */
  reach = 0.5;
  /** The least width of any of its pieces. */
  thickness = 0.5;
  slop = 0.5;
  /** 0 unless collisions turn it. */
  inverseInertia = 0.5;
  /** Set while it sleeps. */
  island: Island | undefined;
  /** Whether a joint has been seen to end on it. */
  jointed = false;

  // These hold during one step.
  /** Its place among the solver's bodies, or 0 if it stands still. */
  slot = 0;
  /** A walker neither rubs nor bounces, and never sleeps. */
  walks = false;
  /** How far it goes and turns: as foreseen until the solver has run, and then in truth. */
  dx = 0.5;
  dy = 0.5;
  turn = 0.5;

  readonly #extent: Box = { left: 0.5, top: 0.5, right: 0.5, bottom: 0.5 };
  #uprightCentreX = 0.5;
  #uprightCentreY = 0.5;

  constructor(id: Id, body: BodyValue) {
    this.id = id;
    this.body = body;
    this.dx = this.dy = this.turn = 0;
  }

  isAt(x: number, y: number, rotation: number, scale: number): boolean {
    return (
      x === this.x &&
      y === this.y &&
      scale === this.scale &&
      this.#turned(rotation) === this.rotation
    );
  }

  moveTo(x: number, y: number, rotation: number, scale: number): void {
    // Adding 0 turns -0 into 0. Otherwise the sign would depend on which this cache had seen first.
    const turned = this.#turned(rotation) + 0;
    if (scale !== this.scale) this.#build(scale + 0);
    if (turned !== this.rotation) this.#turnTo(turned);
    this.x = x + 0;
    this.y = y + 0;
    this.cover(0, 0, 0);
  }

  /** Makes its box cover it here and at (dx, dy) from here, with a border. */
  cover(dx: number, dy: number, border: number): void {
    const extent = this.#extent;
    this.left = this.x + extent.left + Math.min(dx, 0) - border;
    this.top = this.y + extent.top + Math.min(dy, 0) - border;
    this.right = this.x + extent.right + Math.max(dx, 0) + border;
    this.bottom = this.y + extent.bottom + Math.max(dy, 0) + border;
  }

  /** How far any point of its outline can be taken by its turn in this step. */
  get swing(): number {
    return Math.min(Math.abs(this.turn), 2) * this.reach;
  }

  /** Whether it stops what meets it where its outward normal is this. */
  stopsAt(normalX: number, normalY: number): boolean {
    const { oneWay, kind } = this.body;
    return !oneWay || kind !== "static" || normalX * this.sin - normalY * this.cos > STEEPEST_TOP;
  }

  #turned(rotation: number): number {
    return this.body.rotates || this.body.kind !== "dynamic" ? rotation : 0;
  }

  #build(scale: number): void {
    const { shape, kind, rotates, mass } = this.body;
    const convexes = scale === 0 ? [] : convexesOf(shape);
    const spread = kind === "dynamic" && rotates && convexes.length > 0 && spreadOf(convexes);
    this.scale = scale;
    this.rotation = Number.NaN;
    this.pieces = convexes.map((each) => Piece.of(each, scale));
    this.#uprightCentreX = spread ? spread.centre.x * scale : 0;
    this.#uprightCentreY = spread ? spread.centre.y * scale : 0;
    this.inverseInertia = spread ? 1 / (spread.inertia * mass * scale * scale) : 0;
    this.reach = 0;
    this.thickness = Infinity;
    for (const piece of this.pieces) {
      this.reach = Math.max(
        this.reach,
        piece.reachFrom(this.#uprightCentreX, this.#uprightCentreY),
      );
      if (kind === "dynamic") this.thickness = Math.min(this.thickness, piece.thickness());
    }
    this.slop = Math.min(MOST_SLOP, this.thickness / 20);
  }

  #turnTo(rotation: number): void {
    const across = rotation === 0 ? 1 : cos(rotation);
    const along = rotation === 0 ? 0 : sin(rotation);
    this.rotation = rotation;
    this.cos = across;
    this.sin = along;
    this.centreX = this.#uprightCentreX * across - this.#uprightCentreY * along;
    this.centreY = this.#uprightCentreX * along + this.#uprightCentreY * across;
    const { pieces } = this;
    const extent = this.#extent;
    extent.left = extent.top = pieces.length > 0 ? Infinity : 0;
    extent.right = extent.bottom = pieces.length > 0 ? -Infinity : 0;
    for (let index = 0; index < pieces.length; index++) {
      const piece = pieces[index].turn(across, along);
      extent.left = Math.min(extent.left, piece.left);
      extent.top = Math.min(extent.top, piece.top);
      extent.right = Math.max(extent.right, piece.right);
      extent.bottom = Math.max(extent.bottom, piece.bottom);
    }
  }
}

export function inIdOrder(a: Collider, b: Collider): number {
  return a.id - b.id;
}
