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
  readonly unlit: Container;
}

/** Sprites are drawn in up to three parts: under the maps, over them, and over the light. */
export type Depth = "behind" | "plain" | "unlit";

export interface PaneParts {
  readonly sources: Sources;
  readonly stage: Stage;
  readonly art: Art;
  readonly blending: Blending;
}

/** What one camera shows. */
export class Pane {
  readonly maps: Maps;
  /** Whether the last frame found that a map had gone. */
  lostMap = false;
  readonly #parts: PaneParts;
  readonly #sprites = new Map<Depth, Sprites>();
  readonly #root = new Container();
  readonly #unlit = new Container();
  readonly #whole = new Container();
  #layers: Lens["layers"] = null;
  #offscreen: Offscreen | undefined;
  #light: { readonly root: Container; readonly quads: Quads; readonly map: Offscreen } | undefined;

  constructor(parts: PaneParts) {
    const { sources, art } = parts;
    this.#parts = parts;
    this.maps = new Maps(sources.world, art.mapImages, art.pixelArt);
  }

  /** Front to back. */
  get sprites(): Sprites[] {
    return (["unlit", "plain", "behind"] as const).flatMap((each) => this.#sprites.get(each) ?? []);
  }

  /** Gives what shows it in the window. One that is not `alone` there is drawn at once, apart. */
  draw(lens: Lens, shake: Vec, shared: Shared, alone: boolean): Container {
    const { sources, stage, art, blending } = this.#parts;
    const { blend, restyled, below, above, unlit } = shared;
    const { layers, area } = lens;
    const shown = { ...lens, x: lens.x - shake.x, y: lens.y - shake.y };
    const density = lens.scale * stage.density;
    if (!equal(layers, this.#layers)) {
      this.#layers = layers;
      for (const [depth, each] of this.#sprites) each.choose(this.#taker(depth));
    }
    this.lostMap = this.maps.draw(sources.poses, blend, shown, density, layers);
    for (const each of this.sprites)
      each.draw({ blend, restyled, shown, density, edition: art.edition, shared: !alone });
    // Particles and a view's own objects are on the default layer.
    const plain = layers?.includes("default") ?? true;
    const { maps } = this;
    const at = (depth: Depth): Container[] => {
      const sprites = this.#sprites.get(depth);
      return sprites ? [sprites.container] : [];
    };
    setChildren(this.#root, [
      ...at("behind"),
      maps.below,
      ...(plain ? below : []),
      ...at("plain"),
      maps.above,
      ...(plain ? above : []),
    ]);
    setChildren(this.#unlit, [...at("unlit"), ...(plain ? [unlit] : [])]);
    for (const each of [this.#root, this.#unlit]) this.#place(each, shown);
    const light = lens.lit && isLit(sources.world) ? [this.#drawLight(shown, blend)] : [];
    blending.setDensity(density);
    setChildren(this.#whole, [this.#root, ...light, this.#unlit]);
    if (alone) return this.#whole;
    this.#offscreen ??= new Offscreen(false);
    this.#offscreen.draw(stage, this.#whole, area, stage.density, stage.background);
    this.#offscreen.sprite.position.set(area.x, area.y);
    return this.#offscreen.sprite;
  }

  /** Has it draw at this depth from now on. Gives the sprites for that, if they are new. */
  add(depth: Depth): Sprites | undefined {
    if (this.#sprites.has(depth)) return undefined;
    const sprites = new Sprites(this.#parts.sources, this.#taker(depth));
    this.#sprites.set(depth, sprites);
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
      this.#unlit,
      this.#whole,
      this.#light?.quads.container,
      this.#light?.root,
    ])
      each?.destroy();
  }

  #taker(depth: Depth): (rank: Rank) => boolean {
    const layers = this.#layers;
    return ({ fixed, behind, lit, layer }) =>
      !fixed &&
      depth === (behind ? "behind" : lit ? "plain" : "unlit") &&
      (layers?.includes(layer) ?? true);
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

  #drawLight(lens: Lens, blend: number): Container {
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
    art.lights.want()?.list(sources.world, sources.poses, blend, lens, quads);
    this.#place(root, lens);
    map.draw(
      stage,
      root,
      lens.area,
      Math.min(LIGHT_DENSITY, stage.density),
      sources.world.resource(Ambient).color,
    );
    return map.sprite;
  }
}
