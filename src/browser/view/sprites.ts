import { Container, Sprite as PixiSprite } from "pixi.js";
import { drawOrder, Sprite } from "../../engine/scene/sprite.ts";
import { TICK_MS } from "../../engine/scene/ticks.ts";
import { Transform } from "../../engine/scene/transform.ts";
import type { Id } from "../../engine/world/id.ts";
import { mirror } from "../../engine/world/mirror.ts";
import type { World } from "../../engine/world/world.ts";
import type { Restyle } from "../effects/effects.ts";
import type { Atlas, Look } from "./atlas.ts";
import type { Poses } from "./poses.ts";

interface Shown {
  readonly sprite: PixiSprite;
  look: Look;
  since: number;
  scaleX: number;
  scaleY: number;
}

/** One pixi.js sprite for each entity with a Sprite and a Transform. */
export class Sprites {
  readonly container = new Container({ sortableChildren: true, isRenderGroup: true });
  readonly #world: World;
  readonly #atlas: Atlas;
  readonly #shown = new Map<Id, Shown>();
  readonly #sync: () => void;
  #orderedAt = -1;

  constructor(world: World, atlas: Atlas) {
    this.#world = world;
    this.#atlas = atlas;
    const syncLooks = mirror(world, {
      components: [Sprite],
      update: (count, sprite, ids) => {
        if (!world.has(ids[0], Transform)) {
          for (const id of ids) this.#remove(id);
          return;
        }
        for (let row = 0; row < count; row++) {
          const drawn =
            this.#shown.get(ids[row])?.sprite ?? this.container.addChild(new PixiSprite());
          drawn.tint = sprite.tint[row];
          drawn.alpha = sprite.opacity[row];
          drawn.visible = sprite.visible[row];
          const look = atlas.look(sprite.name[row]);
          this.#shown.set(ids[row], {
            sprite: drawn,
            look,
            since: sprite.since[row],
            scaleX: sprite.scaleX[row],
            scaleY: sprite.scaleY[row],
          });
        }
      },
      remove: (id) => this.#remove(id),
    });
    this.#sync = syncLooks;
  }

  draw(poses: Poses, blend: number, restyled: ReadonlyMap<Id, Restyle>): void {
    const world = this.#world;
    this.#sync();
    if (this.#orderedAt !== world.core.store.clock) {
      this.#orderedAt = world.core.store.clock;
      for (const [rank, id] of drawOrder(world).entries()) {
        const shown = this.#shown.get(id);
        if (shown) shown.sprite.zIndex = rank;
      }
    }
    for (const [id, { sprite, look, since, scaleX, scaleY }] of this.#shown) {
      const pose = poses.at(id, blend);
      if (!pose) continue;
      const { name, offset, scale = 1 } = restyled.get(id) ?? {};
      const texture = (name ? this.#atlas.look(name) : look).textureAt(
        (world.tick - since) * TICK_MS,
      );
      if (sprite.texture !== texture) {
        sprite.texture = texture;
        if (texture.defaultAnchor) sprite.anchor.copyFrom(texture.defaultAnchor);
      }
      sprite.position.set(pose.x + (offset?.x ?? 0), pose.y + (offset?.y ?? 0));
      sprite.rotation = pose.rotation;
      sprite.scale.set(pose.scale * scaleX * scale, pose.scale * scaleY * scale);
    }
  }

  #remove(id: Id): void {
    this.#shown.get(id)?.sprite.destroy();
    this.#shown.delete(id);
  }
}
