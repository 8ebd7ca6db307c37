import { FileError } from "../../engine/formats/file-error.ts";
import { shortName } from "../../engine/formats/paths.ts";
import { type ReadBytes, readFileBytes } from "../../engine/formats/text.ts";
import { Ambient } from "../../engine/looks/light.ts";
import { Panel } from "../../engine/looks/look.ts";
import { Text } from "../../engine/looks/text.ts";
import { Body } from "../../engine/physics/body.ts";
import { Figure } from "../../engine/physics/figure.ts";
import type { World } from "../../engine/world/world.ts";
import type { Cutter } from "../extras/figures.ts";
import { MapImages } from "../maps/map-images.ts";
import { mapsIn } from "../maps/maps.ts";
import { TileClips } from "../maps/tile-clips.ts";
import { fetchBytes } from "../page/fetch-bytes.ts";
import { Atlas, type Clip } from "../view/atlas.ts";
import { OnDemand } from "./on-demand.ts";

export function isLit(world: World): boolean {
  return world.resource(Ambient).color !== 0xffffff;
}

function hasPolygons(world: World): boolean {
  return [...world.query(Figure)].some((id) => {
    const shape = world.read(id, Figure, "shape") ?? world.read(id, Body, "shape");
    return shape?.kind === "polygon" || shape?.kind === "compound";
  });
}

/** What all pictures are made from. It outlives any one world. */
export class Art {
  readonly atlas: Atlas;
  readonly mapImages = new MapImages(fetchBytes);
  readonly pixelArt: boolean;
  readonly extras = new OnDemand(async () => {
    const { AllExtras } = await import("../extras/extras.ts");
    const { signal } = this.#life;
    const cut: Cutter = (shape) => this.#polygons.want()?.convexesOf(shape) ?? [];
    return signal.aborted ? undefined : new AllExtras(cut, signal);
  });
  readonly lights = new OnDemand(async () => {
    const { Lights } = await import("../extras/lights.ts");
    return this.#life.signal.aborted ? undefined : new Lights(this.#life.signal);
  });
  readonly #polygons = new OnDemand(() => import("../extras/polygons.ts"));
  readonly #tiles: TileClips;
  readonly #fonts: FontFace[] = [];
  readonly #life = new AbortController();

  constructor(pixelArt: boolean, notify: (text: string) => void) {
    this.atlas = new Atlas(notify);
    this.pixelArt = pixelArt;
    this.#tiles = new TileClips(this.mapImages, pixelArt);
  }

  /** It changes when all that has been listed is to be listed anew. */
  get edition(): number {
    const { value } = this.extras;
    return value ? 1 + value.edition + Number(this.#polygons.value !== undefined) : 0;
  }

  /** A sheet's, or else a tile of one of the world's maps. */
  clipOf(world: World, name: string): Clip {
    const tile =
      name.includes("#") && !this.atlas.has(name) && this.#tiles.find(mapsIn(world), name);
    return tile || this.atlas.clip(name);
  }

  /** Loads all that the first frame of a world needs. */
  async prepare(world: World, readBytes?: ReadBytes): Promise<void> {
    const plain = [Figure, Text, Panel].every((each) => world.query(each).count() === 0);
    await Promise.all([
      plain || this.extras.load(),
      hasPolygons(world) && this.#polygons.load(),
      isLit(world) && this.lights.load(),
    ]);
    for (const map of mapsIn(world)) await this.mapImages.load(map, readBytes);
  }

  async addFont(family: string, path: string, readBytes: ReadBytes): Promise<void> {
    const bytes = await readFileBytes(path, readBytes);
    const font = await new FontFace(family, bytes.slice()).load().catch((cause) => {
      throw new FileError(
        shortName(path),
        undefined,
        "this is not a WOFF2, WOFF, TrueType or OpenType font",
        { cause },
      );
    });
    if (this.#life.signal.aborted) return;
    this.#fonts.push(font);
    document.fonts.add(font);
  }

  destroy(): void {
    this.#life.abort();
    for (const font of this.#fonts.splice(0)) document.fonts.delete(font);
    this.#tiles.destroy();
    this.atlas.destroy();
    this.mapImages.keepOnly([]);
  }
}
