/** A card of the gallery. Its picture is `gallery/NAME.webp`. */
export interface Program {
  readonly name: string;
  readonly title: string;
  readonly about: string;
  /** The parts of the toolkit that it shows. */
  readonly shows: string;
}

export const EXAMPLES: readonly Program[] = [
  {
    name: "pong",
    title: "Pong",
    about: "First to seven, against the computer or a friend.",
    shows: "Two players, online play, particles",
  },
  {
    name: "platformer",
    title: "Platformer",
    about: "Run and jump home through two levels.",
    shows: "Tiled maps, slopes, one-way and moving platforms",
  },
  {
    name: "slingshot",
    title: "Slingshot",
    about: "Topple four grumps with four stones.",
    shows: "Stacks, joints that break, pixi.js itself",
  },
  {
    name: "car",
    title: "Hill car",
    about: "Cross the bridge and jump the ravine.",
    shows: "Wheels, motors, hinges, a turning camera",
  },
  {
    name: "village",
    title: "Village",
    about: "Fetch lamp oil before night falls.",
    shows: "Dialogue, a shop, the inventory, a font",
  },
  {
    name: "dungeon",
    title: "Dungeon",
    about: "Dig for gems among slimes in the dark.",
    shows: "Lights, shadows, a minimap, changing tiles",
  },
  {
    name: "sokoban",
    title: "Sokoban",
    about: "Push each crate onto a mark.",
    shows: "Grids as values, undo",
  },
  {
    name: "swarm",
    title: "Swarm",
    about: "Lead fireflies to the jar before dawn.",
    shows: "10,000 entities in a plain loop",
  },
];

export const PUZZLES: readonly Program[] = [
  {
    name: "lines",
    title: "Lines",
    about: "Line up five balls of a colour.",
    shows: "Boards, paths, undo and hints",
  },
  {
    name: "cube",
    title: "Cube solver",
    about: "Scramble or paint a cube, and have it solved.",
    shows: "Search over values, in a worker",
  },
];
