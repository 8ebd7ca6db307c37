import { Container, Sprite, Texture } from "pixi.js";
import { flagOf } from "../../engine/formats/tiled/properties.ts";
import type { MapLayer, TileMap } from "../../engine/formats/tiled/tile-map.ts";
import { cornersOfRect, gridOutline, mapBounds } from "../../engine/maps/geometry.ts";
import { areaOfPatch, type Patches } from "../../engine/maps/tilemap.ts";
import { type Rect, rectAround } from "../../engine/math/rect.ts";
import type { Vec } from "../../engine/math/vec.ts";
import { ORIGIN, type Pose, relativePose } from "../../engine/scene/transform.ts";
import { equal } from "../../engine/values/data.ts";
import type { MapImages } from "./map-images.ts";
import { Painter } from "./painter.ts";
import { Plane } from "./plane.ts";

interface Run {
  readonly above: boolean;
  readonly parallax: Vec;
  readonly layers: MapLayer[];
}

function isDrawn(layer: MapLayer): boolean {
  const hasPictures =
    layer.kind !== "objects" ||
    layer.objects.some(({ shape }) => shape.kind === "tile" || shape.kind === "text");
  return layer.visible && layer.opacity > 0 && hasPictures;
}

/** Layers that follow each other and move alike share their chunks. */
function runsOf(map: TileMap): Run[] {
  const runs: Run[] = [];
  for (const layer of map.layers.filter(isDrawn)) {
    const { parallax } = layer;
    const above = flagOf(layer.properties.above) ?? false;
    const last = runs.at(-1);
    if (last?.above === above && last.parallax.x === parallax.x && last.parallax.y === parallax.y)
      last.layers.push(layer);
    else runs.push({ above, parallax, layers: [layer] });
  }
  return runs;
}

/** The picture of one map, in two parts that go below and above the sprites. */
export class MapView {
  readonly below = new Container();
  readonly above = new Container();
  readonly #map: TileMap;
  #patches: Patches = {};
  readonly #planes: readonly { readonly plane: Plane; readonly parallax: Vec }[];

  constructor(map: TileMap, images: MapImages, pixelArt: boolean) {
    this.#map = map;
    if (map.background) {
      const alpha = Number.parseInt(map.background.slice(7), 16) / 255;
      this.below.addChild(
        new Sprite({
          texture: Texture.WHITE,
          tint: map.background.slice(0, 7),
          alpha,
          ...mapBounds(map),
        }),
      );
    }
    this.#planes = runsOf(map).map(({ above, parallax, layers }) => {
      const plane = new Plane(new Painter(map, layers, images, () => this.#patches), pixelArt);
      (above ? this.above : this.below).addChild(plane.container);
      return { plane, parallax };
    });
  }

  /** Has the parts painted anew whose cells are not as they were. */
  edit(patches: Patches): void {
    const old = this.#patches;
    if (patches === old) return;
    this.#patches = patches;
    for (const key of Object.keys({ ...old, ...patches })) {
      if (equal(old[key], patches[key])) continue;
      const cells = areaOfPatch(key);
      const { x, y, width, height } = rectAround(gridOutline(this.#map, cells));
      const { offset = ORIGIN } = this.#map.layers[cells.layer] ?? {};
      for (const { plane } of this.#planes)
        plane.outdate({ x: x + offset.x, y: y + offset.y, width, height });
    }
  }

  /** `view` is in the world, and `density` is device pixels per world pixel. */
  draw(pose: Pose, view: Rect, density: number, timeMs: number): void {
    for (const part of [this.below, this.above]) {
      part.position.set(pose.x, pose.y);
      part.rotation = pose.rotation;
      part.scale.set(pose.scale);
    }
    if (pose.scale === 0) return;
    const seen = rectAround(
      cornersOfRect(view).map((corner) => relativePose(pose, { ...ORIGIN, ...corner })),
    );
    const { parallaxOrigin } = this.#map;
    for (const { plane, parallax } of this.#planes) {
      const x = (seen.x + seen.width / 2 - parallaxOrigin.x) * (1 - parallax.x);
      const y = (seen.y + seen.height / 2 - parallaxOrigin.y) * (1 - parallax.y);
      plane.container.position.set(x, y);
      plane.show({ ...seen, x: seen.x - x, y: seen.y - y }, density * Math.abs(pose.scale), timeMs);
    }
  }

  destroy(): void {
    for (const { plane } of this.#planes) plane.destroy();
    this.below.destroy({ children: true });
    this.above.destroy();
  }
}
