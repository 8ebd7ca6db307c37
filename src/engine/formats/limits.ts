/** What a file may hold. Each is far above any real file, and is checked before the work is done. */
export const LIMITS = {
  fileBytes: 128 * 1024 * 1024,
  /** Elements, objects or lists inside one another. */
  nesting: 128,
  /** The steps of all the animations of one sheet. */
  animationSteps: 1_000_000,
  /** The steps of matching one sheet's tags to its sprites. */
  tagMatches: 20_000_000,
  /** The cells of all the layers of one map. Tile data never inflates past four bytes a cell. */
  cells: 32 * 1024 * 1024,
  /** The objects of one map, with all their points and properties counted too. */
  objectParts: 4_000_000,
  /** The members of one class of a Tiled project, with those of the classes inside it. */
  classMembers: 10_000,
  /** The other files that one file may bring in. */
  files: 4096,
  /** How far from the origin anything on a map may be, in tiles or pixels. */
  coordinate: 1_000_000_000,
} as const;
