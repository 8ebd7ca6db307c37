import { immutable } from "../../values/data.ts";
import type { Doc } from "../doc.ts";
import { FileError } from "../file-error.ts";
import { parseJson } from "../json.ts";
import { LIMITS } from "../limits.ts";
import { type ReadBytes, readText } from "../text.ts";
import { type ClassBook, readProperty } from "./properties.ts";
import type { Classed, Properties, Property, Tileset } from "./tile-map.ts";

export type ClassUse = "map" | "layer" | "object" | "tile" | "tileset";

function sizeOf(value: Property, sizes: WeakMap<object, number>): number {
  if (typeof value !== "object" || value === null) return 1;
  const size =
    sizes.get(value) ??
    Object.values(value).reduce((sum: number, each) => sum + sizeOf(each, sizes), 1);
  sizes.set(value, size);
  return size;
}

/** The classes of a Tiled project. A map holds only the values that differ from their defaults. */
export class Project implements ClassBook {
  readonly #classes = new Map<string, Doc>();
  /** Null while a class is being read. */
  readonly #defaults = new Map<string, Properties | null>();
  readonly #sizes = new WeakMap<object, number>();
  #depth = 0;

  constructor(doc?: Doc) {
    for (const type of doc?.children("propertyTypes") ?? [])
      if (type.text("type", "") === "class") this.#classes.set(type.text("name"), type);
    for (const name of this.#classes.keys()) this.defaultsOf(name);
  }

  get classNames(): string[] {
    return [...this.#classes.keys()];
  }

  membersOf(name: string): Doc[] {
    return this.#classes.get(name)?.children("members") ?? [];
  }

  defaultsOf(name: string): Properties {
    const doc = this.#classes.get(name);
    const known = this.#defaults.get(name);
    if (!doc || known) return known ?? {};
    if (known === null) throw doc.error("", `(the class "${name}") contains itself`);
    if (++this.#depth > LIMITS.nesting)
      throw doc.error("", `nests more than ${LIMITS.nesting} deep`);
    this.#defaults.set(name, null);
    const defaults = immutable(
      Object.fromEntries(
        this.membersOf(name).map((member) => [member.text("name"), readProperty(member, this)]),
      ),
    );
    if (sizeOf(defaults, this.#sizes) > LIMITS.classMembers)
      throw doc.error("", `has more than ${LIMITS.classMembers} members, counting those inside`);
    this.#depth--;
    this.#defaults.set(name, defaults);
    return defaults;
  }

  /** The thing with its class's defaults under its own properties. */
  fill<T extends Classed>(thing: T, use: ClassUse): T {
    const doc = this.#classes.get(thing.className);
    if (!doc || (doc.has("useAs") && !doc.list("useAs").includes(use))) return thing;
    return { ...thing, properties: { ...this.defaultsOf(thing.className), ...thing.properties } };
  }

  fillTileset(tileset: Tileset): Tileset {
    if (this.#classes.size === 0) return tileset;
    const tiles = Object.entries(tileset.tiles).map(([number, tile]) => [
      number,
      this.fill(
        { ...tile, collision: tile.collision.map((shape) => this.fill(shape, "object")) },
        "tile",
      ),
    ]);
    return this.fill({ ...tileset, tiles: Object.fromEntries(tiles) }, "tileset");
  }
}

export function isProject(doc: Doc): boolean {
  return ["propertyTypes", "automappingRulesFile", "folders"].some((key) => doc.has(key));
}

export async function loadProject(path: string, readBytes: ReadBytes): Promise<Project> {
  const doc = parseJson(path, await readText(path, readBytes));
  if (isProject(doc)) return new Project(doc);
  throw new FileError(path, undefined, "this is not a Tiled project");
}
