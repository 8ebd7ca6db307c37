import { Container } from "pixi.js";
import type { TileMap } from "../../engine/formats/tiled/tile-map.ts";
import { type Patches, TileEdits, Tilemap } from "../../engine/maps/tilemap.ts";
import type { Rect } from "../../engine/math/rect.ts";
import { TICK_MS } from "../../engine/scene/ticks.ts";
import type { Id } from "../../engine/world/id.ts";
import type { World } from "../../engine/world/world.ts";
import type { Poses } from "../view/poses.ts";
import { rankOf } from "../view/ranks.ts";
import type { MapImages } from "./map-images.ts";
import type { MapView } from "./map-view.ts";

const NO_PATCHES: Patches = {};

export function mapsIn(world: World): TileMap[] {
  return [...world.query(Tilemap)].flatMap((id) => world.read(id, Tilemap, "map") ?? []);
}

interface Shown {
  readonly map: TileMap;
  /** None until its images have come. */
  view?: MapView;
  loading?: boolean;
  failure?: { readonly error: unknown };
}

/** The pictures of a world's maps. */
export class Maps {
  readonly below = new Container({ isRenderGroup: true });
  readonly above = new Container({ isRenderGroup: true });
  readonly #world: World;
  readonly #images: MapImages;
  readonly #pixelArt: boolean;
  readonly #shown = new Map<Id, Shown>();

  constructor(world: World, images: MapImages, pixelArt: boolean) {
    this.#world = world;
    this.#images = images;
    this.#pixelArt = pixelArt;
  }

  /** Returns whether a map has gone since the last frame. */
  draw(
    poses: Poses,
    blend: number,
    view: Rect,
    density: number,
    layers: readonly string[] | null,
  ): boolean {
    const world = this.#world;
    const shows = (id: Id): boolean => layers?.includes(rankOf(world, id).layer) ?? true;
    const before = this.#shown.size;
    for (const [id, shown] of this.#shown) {
      if (world.read(id, Tilemap, "map") === shown.map && shows(id)) continue;
      shown.view?.destroy();
      this.#shown.delete(id);
    }
    const lost = this.#shown.size < before;
    for (const id of world.query(Tilemap)) {
      const map = world.read(id, Tilemap, "map");
      const pose = poses.at(id, blend);
      if (!map || !pose || !shows(id)) continue;
      const shown = this.#shown.get(id) ?? { map };
      this.#shown.set(id, shown);
      // A map that is enlarged in the world is taken for pixel art.
      shown.view ??= this.#open(shown, this.#pixelArt || pose.scale > 1);
      shown.view?.edit(world.read(id, TileEdits, "patches") ?? NO_PATCHES);
      shown.view?.draw(pose, view, density, world.tick * TICK_MS);
    }
    return lost;
  }

  destroy(): void {
    for (const { view } of this.#shown.values()) view?.destroy();
    this.#shown.clear();
  }

  #open(shown: Shown, pixelArt: boolean): MapView | undefined {
    if (shown.failure) throw shown.failure.error;
    const { code } = this.#images;
    if (code && this.#images.has(shown.map)) {
      const view = new code.MapView(shown.map, this.#images, pixelArt);
      this.below.addChild(view.below);
      this.above.addChild(view.above);
      return view;
    }
    if (!shown.loading) {
      this.#images.load(shown.map).catch((error) => {
        shown.failure = { error };
      });
    }
    shown.loading = true;
    return undefined;
  }
}
