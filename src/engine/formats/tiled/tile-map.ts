import type { Rect } from "../../math/rect.ts";
import type { Vec } from "../../math/vec.ts";

/**
 * A custom property. A file is a path for the map's reader, a colour is Tiled's "#aarrggbb", a class
 * is a record of its members, and a reference is `{ $object: id }`, or null where it is unset.
 */
export type Property = string | number | boolean | null | readonly Property[] | Properties;

export interface Properties {
  readonly [name: string]: Property;
}

export interface Classed {
  /** What Tiled calls `class` or `type`, depending on its version. */
  readonly className: string;
  readonly properties: Properties;
}

export interface MapImage {
  /** A path for the map's reader, or a data URL. */
  readonly source: string;
  /** As declared, or 0. Where the image itself differs, the image is right. */
  readonly width: number;
  readonly height: number;
  /** The colour, as 0xrrggbb, that is drawn as clear. */
  readonly transparent: number | null;
}

/** A tile as it is placed. The diagonal flip is applied first. */
export interface PlacedTile {
  readonly gid: number;
  readonly flipX: boolean;
  readonly flipY: boolean;
  readonly flipDiagonal: boolean;
}

export interface ObjectText {
  readonly text: string;
  readonly fontFamily: string;
  readonly pixelSize: number;
  /** As CSS writes it: "#rrggbbaa". */
  readonly color: string;
  readonly bold: boolean;
  readonly italic: boolean;
  readonly underline: boolean;
  readonly strikeout: boolean;
  readonly wrap: boolean;
  readonly alignX: "left" | "center" | "right" | "justify";
  readonly alignY: "top" | "center" | "bottom";
}

export type ObjectShape =
  | { readonly kind: "rectangle" | "ellipse" | "capsule" | "point" }
  | { readonly kind: "polygon" | "polyline"; readonly points: readonly Vec[] }
  | ({ readonly kind: "tile" } & PlacedTile)
  | ({ readonly kind: "text" } & ObjectText);

/** An object with its template and its tile's class and properties applied. Its place is Tiled's own. */
export interface MapObject extends Classed, Rect {
  /** 0 in files from before objects had IDs. */
  readonly id: number;
  readonly name: string;
  /** Clockwise about (x, y), in radians. */
  readonly rotation: number;
  readonly visible: boolean;
  readonly opacity: number;
  readonly shape: ObjectShape;
}

export interface TileInfo extends Classed {
  /** In a collection of images: its own, and the part of it to show if not all. */
  readonly image: MapImage | null;
  readonly part: Rect | null;
  readonly animation: readonly { readonly tile: number; readonly durationMs: number }[];
  readonly collision: readonly MapObject[];
}

export const ALIGNMENTS = [
  "unspecified",
  "topleft",
  "top",
  "topright",
  "left",
  "center",
  "right",
  "bottomleft",
  "bottom",
  "bottomright",
] as const;

export interface Tileset extends Classed {
  readonly name: string;
  readonly firstGid: number;
  readonly tileWidth: number;
  readonly tileHeight: number;
  readonly margin: number;
  readonly spacing: number;
  /** Null for a collection of images. */
  readonly image: MapImage | null;
  readonly tileOffset: Vec;
  readonly objectAlignment: (typeof ALIGNMENTS)[number];
  /** Whether tiles are drawn at their own size or at the map's. */
  readonly renderSize: "tile" | "grid";
  readonly fillMode: "stretch" | "preserve-aspect-fit";
  /** Whether collision shapes are given on an isometric grid of this size. */
  readonly isometricGrid: { readonly width: number; readonly height: number } | null;
  /** By tile number; only the tiles that the file says something about. */
  readonly tiles: Readonly<Record<number, TileInfo>>;
}

/** What a layer takes on from its groups. */
export interface LayerLook {
  readonly visible: boolean;
  readonly opacity: number;
  readonly offset: Vec;
  readonly parallax: Vec;
  /** 0xrrggbb. A tint's alpha is in `opacity`. */
  readonly tint: number;
  /** The names of its groups, outermost first. */
  readonly groups: readonly string[];
}

interface LayerBase extends Classed, LayerLook {
  readonly id: number;
  readonly name: string;
}

/** A rectangle of cells, row by row: 0 where empty, else a gid with Tiled's flip bits. */
export interface Chunk extends Rect {
  readonly cells: readonly number[];
}

export interface TileLayer extends LayerBase {
  readonly kind: "tiles";
  readonly chunks: readonly Chunk[];
}

export interface ObjectLayer extends LayerBase {
  readonly kind: "objects";
  readonly drawOrder: "topdown" | "index";
  readonly objects: readonly MapObject[];
}

export interface ImageLayer extends LayerBase {
  readonly kind: "image";
  readonly image: MapImage | null;
  readonly repeatX: boolean;
  readonly repeatY: boolean;
}

/** A layer of a map, with what its groups pass down to it. */
export type MapLayer = TileLayer | ObjectLayer | ImageLayer;

export const ORIENTATIONS = [
  "orthogonal",
  "isometric",
  "staggered",
  "hexagonal",
  "oblique",
] as const;

/** A Tiled map as immutable plain data, with every file that it refers to read in, bar the images. */
export interface TileMap extends Classed {
  /** The path that it was read from. */
  readonly source: string;
  readonly orientation: (typeof ORIENTATIONS)[number];
  /** In tiles. An infinite map's cells may lie anywhere. */
  readonly width: number;
  readonly height: number;
  readonly tileWidth: number;
  readonly tileHeight: number;
  readonly infinite: boolean;
  readonly renderOrder: "right-down" | "right-up" | "left-down" | "left-up";
  /** As CSS writes it: "#rrggbbaa". */
  readonly background: string | null;
  readonly parallaxOrigin: Vec;
  /** For staggered and hexagonal maps. */
  readonly stagger: {
    readonly axis: "x" | "y";
    readonly index: "odd" | "even";
    readonly sideLength: number;
  };
  /** For oblique maps. */
  readonly skew: Vec;
  /** By `firstGid`. */
  readonly tilesets: readonly Tileset[];
  /** Flat and in draw order, hidden ones too. */
  readonly layers: readonly MapLayer[];
}
