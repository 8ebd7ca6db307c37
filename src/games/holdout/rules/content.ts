import {
  field,
  type GameObject,
  loadGameObjects,
  loadMap,
  type ReadBytes,
  resource,
  type TileMap,
} from "byvalue";

/** The files that the rules need. They are in the world, so a saved game does not depend on them. */
export const Content = resource("content", {
  range: field.data<TileMap | null>(null),
  arenas: field.data<TileMap[]>([]),
  crates: field.data<GameObject[]>([]),
});

export type ContentValue = Required<NonNullable<Parameters<typeof Content>[0]>>;

/** `readBytes` reads from the assets folder. */
export async function loadContent(readBytes: ReadBytes): Promise<ContentValue> {
  const [crates, range, ...arenas] = await Promise.all([
    loadGameObjects("objects/crates.txt", readBytes),
    loadMap("maps/range.tmx", readBytes),
    ...["yard", "foundry", "reactor"].map((name) => loadMap(`maps/${name}.tmx`, readBytes)),
  ]);
  return { range, arenas, crates };
}
