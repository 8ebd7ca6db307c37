/** What a file may hold. Each is far above any real file, and is checked before the work is done. */
export const LIMITS = {
  fileBytes: 128 * 1024 * 1024,
  /** Elements, objects or lists inside one another. */
  nesting: 128,
  /** The steps of all the animations of one sheet. */
  animationSteps: 1_000_000,
} as const;
