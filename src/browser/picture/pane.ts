import { Container } from "pixi.js";
import { Ambient } from "../../engine/looks/light.ts";
import type { Vec } from "../../engine/math/vec.ts";
import { equal } from "../../engine/values/data.ts";
import { Maps } from "../maps/maps.ts";
import type { Blending } from "../view/blending.ts";
import { type Lens, toScreen } from "../view/lens.ts";
import { type Quads, setChildren } from "../view/quads.ts";
import type { Rank } from "../view/ranks.ts";
import { type Frame, type Sources, Sprites } from "../view/sprites.ts";
import type { Stage } from "../view/stage.ts";
import { type Art, isLit } from "./art.ts";
import { Offscreen } from "./offscreen.ts";

/** Light is soft, so it is drawn with this many pixels for each CSS pixel at the most. */
const LIGHT_DENSITY = 0.5;

/** What a pane draws that is the same for every camera. */
export interface Shared {
  readonly blend: number;
  readonly restyled: Frame["restyled"];
  readonly below: readonly Container[];
  readonly above: readonly Container[];
}

export interface PaneParts {
  readonly sources: Sources;
  readonly stage: Stage;
  readonly art: Art;
  readonly blending: Blending;
}

/** What one camera shows. */
export class Pane {
  /** Those over the maps, and once anything has been under them, those. */
  readonly sprites: Sprites[];
  readonly maps: Maps;
  /** Whether the last frame found that a map had gone. */
  lostMap = false;
  readonly #parts: PaneParts;
  readonly #root = new Container();
  #layers: Lens["layers"] = null;
  #offscreen: Offscreen | undefined;
  #light: { readonly root: Container; readonly quads: Quads; readonly map: Offscreen } | undefined;

  constructor(parts: PaneParts) {
    const { sources, art } = parts;
    this.#parts = parts;
    this.sprites = [new Sprites(sources, this.#taker(false))];
    this.maps = new Maps(sources.world, art.mapImages, art.pixelArt);
  }

  /** Gives what shows it in the window. One that is not `alone` there is drawn at once, apart. */
  draw(lens: Lens, shake: Vec, shared: Shared, alone: boolean): Container[] {
    const { sources, stage, art, blending } = this.#parts;
    const { blend, restyled, below, above } = shared;
    const { layers, area } = lens;
    const shown = { ...lens, x: lens.x - shake.x, y: lens.y - shake.y };
    const density = lens.scale * stage.density;
    if (!equal(layers, this.#layers)) {
      this.#layers = layers;
      for (const [index, each] of this.sprites.entries()) each.choose(this.#taker(index > 0));
    }
    this.lostMap = this.maps.draw(sources.poses, blend, shown, density, layers);
    for (const each of this.sprites)
      each.draw({ blend, restyled, shown, density, edition: art.edition, shared: !alone });
    // Particles and a view's own objects are on the default layer.
    const plain = layers?.includes("default") ?? true;
    const { maps } = this;
    const [front, ...behind] = this.sprites.map(({ container }) => container);
    setChildren(this.#root, [
      ...behind,
      maps.below,
      ...(plain ? below : []),
      front,
      maps.above,
      ...(plain ? above : []),
    ]);
    this.#place(this.#root, shown);
    const light = lens.lit && isLit(sources.world) ? this.#drawLight(shown, blend) : [];
    blending.setDensity(density);
    if (alone) return [this.#root, ...light];
    this.#offscreen ??= new Offscreen(false);
    this.#offscreen.draw(stage, this.#root, area, stage.density, stage.background);
    return [this.#offscreen.sprite, ...light];
  }

  /** Has it draw under the maps from now on. */
  addBehind(): Sprites {
    const sprites = new Sprites(this.#parts.sources, this.#taker(true));
    this.sprites.push(sprites);
    return sprites;
  }

  destroy(): void {
    this.maps.destroy();
    for (const each of this.sprites) each.destroy();
    this.#offscreen?.destroy();
    this.#light?.map.destroy();
    for (const each of [
      this.maps.below,
      this.maps.above,
      this.#root,
      this.#light?.quads.container,
      this.#light?.root,
    ])
      each?.destroy();
  }

  #taker(under: boolean): (rank: Rank) => boolean {
    const layers = this.#layers;
    return ({ fixed, behind, layer }) =>
      !fixed && behind === under && (layers?.includes(layer) ?? true);
  }

  #place(root: Container, lens: Lens): void {
    const { density } = this.#parts.stage;
    const { x, y } = toScreen(lens, { x: 0, y: 0 });
    // On whole device pixels, still things do not shimmer as the camera moves.
    const snap = (value: number): number => Math.round(value * density) / density;
    root.position.set(snap(x - lens.area.x), snap(y - lens.area.y));
    root.scale.set(lens.scale);
    root.rotation = -lens.rotation;
  }

  #drawLight(lens: Lens, blend: number): Container[] {
    const { sources, stage, art } = this.#parts;
    if (!this.#light) {
      const quads = sources.createQuads();
      this.#light = {
        root: new Container({ children: [quads.container] }),
        quads,
        map: new Offscreen(true),
      };
      this.#light.map.sprite.blendMode = "multiply";
    }
    const { root, quads, map } = this.#light;
    art.wantExtras()?.lights(sources.world, sources.poses, blend, lens, quads);
    this.#place(root, lens);
    map.draw(
      stage,
      root,
      lens.area,
      Math.min(LIGHT_DENSITY, stage.density),
      sources.world.resource(Ambient).color,
    );
    return [map.sprite];
  }
}
