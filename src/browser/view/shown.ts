import type { Container } from "pixi.js";
import type { LookValue, PanelValue } from "../../engine/looks/look.ts";
import type { TextValue } from "../../engine/looks/text.ts";
import type { FigureShape, FigureValue } from "../../engine/physics/figure.ts";
import type { Playing } from "../../engine/scene/animation.ts";
import type { Id } from "../../engine/world/id.ts";
import type { Clip } from "./atlas.ts";
import type { Batch, Batched } from "./batches.ts";
import type { Quad, QuadSink } from "./quads.ts";
import { NO_RANK, type Rank } from "./ranks.ts";

/** What an entity has beyond a plain Sprite. */
export interface Trimmings {
  look?: LookValue;
  panel?: PanelValue;
  playing?: NonNullable<typeof Playing.value>;
  text?: TextValue;
  figure?: FigureValue & { readonly shape: FigureShape };
  /** Holds what a view has tied to it. */
  holder?: Container;
}

/** Draws Figures, Texts and Panels. It is loaded when a game first has one. Each method leaves the quad's pose alone. */
export interface Extras {
  /** Grows when all that has been listed is to be listed anew. */
  readonly edition: number;
  /** How far from the entity any of them can be, at scale 1. */
  reachOf(item: Shown): number;
  figure(more: Trimmings, quad: Quad, sink: QuadSink): void;
  /** The quad shows the item's frame already. */
  panel(item: Shown, quad: Quad, sink: QuadSink): void;
  /** `density` is device pixels for each of the text's own. */
  text(more: Trimmings, density: number, quad: Quad, sink: QuadSink): void;
}

/** What is drawn of an entity, as last seen. */
export class Shown implements Batched<Shown> {
  readonly id: Id;
  rank: Rank = NO_RANK;
  batch: Batch<Shown> | undefined;
  /** Undefined if it has no Sprite. */
  clip: Clip | undefined;
  name = "";
  since = 0.5;
  order = Number.NaN;
  tint = 0;
  opacity = 0.5;
  scaleX = 0.5;
  scaleY = 0.5;
  more: Trimmings | undefined;
  /** How it was last listed: to follow the pose table, at a pose of its own, or not, being off screen. */
  listed: "following" | "standing" | "culled" = "standing";
  /** How far from the entity it could be then, and the entity's scale. */
  reach = 0.5;
  scale = 0.5;

  constructor(id: Id) {
    this.id = id;
  }

  get isEmpty(): boolean {
    return !this.clip && !this.more?.figure && !this.more?.text && !this.more?.holder;
  }

  markStale(): void {
    if (this.batch) this.batch.stale = true;
  }
}
