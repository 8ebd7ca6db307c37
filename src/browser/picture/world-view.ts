import { Container, Rectangle, Sprite, Texture } from "pixi.js";
import { Look } from "../../engine/looks/look.ts";
import type { Size } from "../../engine/math/rect.ts";
import type { Vec } from "../../engine/math/vec.ts";
import { darknessOf } from "../../engine/scene/fading.ts";
import type { Id } from "../../engine/world/id.ts";
import { mirror } from "../../engine/world/mirror.ts";
import { columnsOf } from "../../engine/world/query.ts";
import type { World } from "../../engine/world/world.ts";
import { EffectsView } from "../effects/effects-view.ts";
import { Blending } from "../view/blending.ts";
import { type Lens, lensAt, lensesOf, toWorld } from "../view/lens.ts";
import { Poses } from "../view/poses.ts";
import { setChildren } from "../view/quads.ts";
import { type Frame, Sprites } from "../view/sprites.ts";
import type { Stage } from "../view/stage.ts";
import type { Art } from "./art.ts";
import type { Door } from "./door.ts";
import { type Depth, Pane, type PaneParts } from "./pane.ts";

/** A move of more than this share of the picture's shorter side in one tick is a jump. */
const JUMP_SHARE = 1 / 3;
const STILL: Vec = { x: 0, y: 0 };

/** The picture of one world. All of it is derived: destroying it loses nothing. */
export class WorldView {
  /** One for each camera, as of the last frame and without the shake. */
  lenses: readonly Lens[];
  readonly world: World;
  readonly effects: EffectsView;
  readonly poses: Poses;
  readonly #parts: PaneParts;
  readonly #door: Door;
  readonly #root = new Container();
  /** What the cameras show, which filters apply to. */
  readonly #picture = new Container();
  readonly #backdrop = new Sprite(Texture.WHITE);
  readonly #veil = new Sprite({ texture: Texture.WHITE, tint: 0 });
  /** By a camera's place among those that show. They are kept for the next scene that has as many. */
  readonly #panes: Pane[] = [];
  /** What is fixed to the window, once anything has been. */
  #fixed: Sprites | undefined;
  #wantsFixed = false;
  readonly #depths = new Set<Depth>(["plain"]);
  readonly #syncLooks: () => void;
  #filters: Door["filters"] = [];
  #window: Size;

  constructor(world: World, stage: Stage, art: Art, door: Door) {
    const poses = new Poses(world);
    const blending = new Blending(poses.table);
    const sources = {
      world,
      poses,
      clipOf: (name: string) => art.clipOf(world, name),
      createQuads: () => stage.createQuads(blending),
      extras: () => art.extras.want(),
    };
    this.world = world;
    this.poses = poses;
    this.#parts = { sources, stage, art, blending };
    this.#door = door;
    this.#paneAt(0);
    this.effects = new EffectsView(world, poses, art.atlas, sources.createQuads);
    this.#backdrop.tint = stage.background;
    this.#syncLooks = mirror(world, {
      components: [Look],
      update: (block, start, end) => {
        const { fixed, behind, lit } = columnsOf(block, Look);
        for (let row = start; row < end; row++) {
          this.#wantsFixed ||= fixed[row] !== null;
          if (behind[row]) this.#depths.add("behind");
          if (!lit[row]) this.#depths.add("unlit");
        }
      },
    });
    door.onTie = (id, holder) => {
      for (const each of this.#allSprites()) each.tie(id, holder);
    };
    this.#window = stage.fit();
    this.lenses = lensesOf(world, poses, 1, this.#window);
  }

  /** That of the first camera. */
  get lens(): Lens {
    return this.lenses[0];
  }

  /** Through the camera that shows at that point of the window. */
  toWorld(point: Vec): Vec {
    return toWorld(lensAt(this.lenses, point), point);
  }

  /** The entity that is drawn on top at a point of the window. */
  entityAt(point: Vec): Id | undefined {
    const lens = lensAt(this.lenses, point);
    const { fit } = this.lens;
    let found = this.#fixed?.entityAt({ x: point.x / fit, y: point.y / fit });
    for (const each of this.#panes[this.lenses.indexOf(lens)]?.sprites ?? [])
      found ??= each.entityAt(toWorld(lens, point));
    return found;
  }

  afterTick(): void {
    this.#door.release(this.world);
    this.poses.afterTick();
    for (const each of this.#allSprites()) each.afterTick();
  }

  /** Call when many ticks have passed unseen, so that nothing glides from where it was. */
  afterJump(): void {
    this.#door.release();
    this.afterTick();
    this.afterTick();
    this.effects.clear();
  }

  /** Call when a lost context is back, since what was painted on canvases may have gone with it. */
  repaint(): void {
    for (const { maps } of this.#panes) maps.destroy();
    this.#parts.art.extras.value?.texts.clear();
  }

  /** Works out what this frame shows. The views then add their effects, before `draw`. */
  frame(blend: number): void {
    const { stage, sources } = this.#parts;
    this.effects.begin(blend);
    this.#window = stage.fit();
    this.lenses = lensesOf(this.world, sources.poses, blend, this.#window, this.effects.framing);
    sources.poses.table.longestMove = Math.min(this.lens.width, this.lens.height) * JUMP_SHARE;
  }

  draw(elapsedMs: number, shakeShare: number): void {
    const { stage, art, blending } = this.#parts;
    const { effects, lenses } = this;
    const { blend } = effects;
    const { width, height } = this.#window;
    const door = this.#door;
    const shake = effects.shaker.advance(elapsedMs, shakeShare);
    const restyled = effects.finish(
      lenses.map((lens, index) =>
        index === 0 ? { ...lens, x: lens.x - shake.x, y: lens.y - shake.y } : lens,
      ),
    );
    art.extras.value?.texts.tidy();
    this.#syncLooks();
    blending.send(blend);
    const shared = {
      blend,
      restyled,
      below: [effects.below, door.below],
      above: [effects.above, door.above],
      unlit: effects.unlit,
    };
    const alone =
      lenses.length === 1 && this.lens.area.width === width && this.lens.area.height === height;
    const shown = lenses.map((lens, index) => {
      const pane = this.#paneAt(index);
      return pane.draw(lens, index === 0 ? shake : STILL, shared, alone);
    });
    // Marks belong to the ground that they were left on.
    if (this.#panes[0].lostMap) effects.clear();
    if (door.filters !== this.#filters)
      this.#picture.filters = door.filters.length > 0 ? [...door.filters] : null;
    this.#filters = door.filters;
    if (door.filters.length > 0) {
      this.#picture.filterArea = new Rectangle(0, 0, width, height);
      shown.unshift(this.#backdrop);
    }
    this.#veil.alpha = darknessOf(this.world, blend);
    for (const each of [this.#backdrop, this.#veil]) each.setSize(width, height);
    setChildren(this.#picture, shown);
    setChildren(this.#root, [
      this.#picture,
      ...this.#drawFixed(blend, restyled, alone),
      door.screen,
      ...(this.#veil.alpha > 0 ? [this.#veil] : []),
    ]);
    stage.render(this.#root);
  }

  destroy(): void {
    this.#door.release();
    this.#door.onTie = () => {};
    for (const each of [...this.#panes, this.#fixed, this.effects, this.#picture, this.#root])
      each?.destroy();
    this.#backdrop.destroy();
    this.#veil.destroy();
    this.#parts.blending.destroy();
  }

  #allSprites(): Sprites[] {
    return [
      ...this.#panes.flatMap(({ sprites }) => sprites),
      ...(this.#fixed ? [this.#fixed] : []),
    ];
  }

  #paneAt(index: number): Pane {
    this.#panes[index] ??= new Pane(this.#parts);
    const pane = this.#panes[index];
    for (const depth of this.#depths) {
      const added = pane.add(depth);
      if (added) this.#tied(added);
    }
    return pane;
  }

  #tied(sprites: Sprites): Sprites {
    for (const [id, holder] of this.#door.holders) sprites.tie(id, holder);
    return sprites;
  }

  /** They are as large as the first camera would show them at zoom 1. */
  #drawFixed(blend: number, restyled: Frame["restyled"], alone: boolean): Container[] {
    const { sources, stage, art, blending } = this.#parts;
    if (!this.#wantsFixed) return [];
    this.#fixed ??= this.#tied(new Sprites(sources, ({ fixed }) => fixed !== null));
    const { fit, scale } = this.lens;
    const shown = {
      x: 0,
      y: 0,
      width: this.#window.width / fit,
      height: this.#window.height / fit,
    };
    this.#fixed.draw({
      blend,
      restyled,
      shown,
      density: fit * stage.density,
      edition: art.edition,
      shared: false,
    });
    this.#fixed.container.scale.set(fit);
    // They may be drawn in one pass with the world, and the coarser of the two needs the more room to fade in.
    blending.setDensity(Math.min(fit, alone ? scale : fit) * stage.density);
    return [this.#fixed.container];
  }
}
