// The tiles that games saved by the last release name. They must stay as they are; the maps now use places/.
import { writeFile } from "node:fs/promises";
import type { Browser } from "playwright-core";
import { rasterise } from "./sheet.ts";
import { disc, faded, line, poly, rect } from "./svg.ts";

interface Theme {
  readonly name: string;
  readonly floor: string;
  readonly plate: string;
  readonly seam: string;
  readonly paint: string;
  readonly wall: readonly [edge: string, top: string, face: string];
}

/** One row of tiles each. Floors stay dark, so that whatever moves stands out. */
const THEMES: readonly Theme[] = [
  {
    name: "Yard",
    floor: "#151a25",
    plate: "#1a2030",
    seam: "#1f2738",
    paint: "#39465f",
    wall: ["#6b7ba3", "#414d6b", "#272f45"],
  },
  {
    name: "Foundry",
    floor: "#1d1715",
    plate: "#251d19",
    seam: "#2d231e",
    paint: "#5e4424",
    wall: ["#a37f5c", "#6a503c", "#3f2e23"],
  },
  {
    name: "Reactor",
    floor: "#0e1b1b",
    plate: "#122323",
    seam: "#172d2c",
    paint: "#205751",
    wall: ["#58a99b", "#2f6561", "#1a3b3b"],
  },
];

const SIZE = 40;
const SCALE = 2;
const [UP, RIGHT, DOWN, LEFT] = [1, 2, 4, 8];

/** `joins` has a bit for each side on which another wall stands. */
function wall({ wall: [edge, top, face] }: Theme, joins: number): string {
  const open = (side: number, shape: string): string => (joins & side ? "" : shape);
  const depth = joins & DOWN ? SIZE : 29;
  return [
    rect(0, 0, SIZE, SIZE, face),
    rect(0, 0, SIZE, depth, top),
    open(UP, rect(0, 0, SIZE, 2, edge)),
    open(LEFT, faded(0.55, rect(0, 0, 1.5, depth, edge))),
    open(RIGHT, faded(0.55, rect(SIZE - 1.5, 0, 1.5, depth, edge))),
    open(
      DOWN,
      rect(0, 27.5, SIZE, 1.5, edge) +
        faded(0.35, rect(19.5, 29, 1, 11, "#000"), rect(0, 38, SIZE, 2, "#000")),
    ),
  ].join("");
}

function floors({ floor, plate, seam, paint }: Theme): string[] {
  const base = (fill: string): string =>
    rect(0, 0, SIZE, SIZE, seam) + rect(0.5, 0.5, SIZE - 1, SIZE - 1, fill);
  const bolts = [6, 34].flatMap((x) => [6, 34].map((y) => disc(x, y, 1.2, seam))).join("");
  const slats = [11, 17, 23, 29].map((y) => line(`M10 ${y} H30`, "#00000055", 2.5)).join("");
  const stripes =
    [-20, 0, 20].map((x) => poly(`${x},40 ${x + 10},40 ${x + 50},0 ${x + 40},0`, paint)).join("") +
    poly("0,0 10,0 0,10", paint);
  return [
    base(floor),
    base(plate),
    base(floor) + bolts,
    base(plate) + slats,
    base(floor) + faded(0.4, stripes),
    base(floor) + faded(0.6, rect(8, 18.5, 24, 3, paint)),
    base(floor) + faded(0.6, rect(18.5, 8, 3, 24, paint)),
    // Goes on a layer of its own, under the foot of a wall.
    faded(0.3, rect(0, 0, SIZE, 9, "#000")),
  ];
}

/** Lets Tiled's terrain brush join the walls up. */
function wangSet({ name, wall: [edge] }: Theme, first: number): string {
  const tiles = Array.from({ length: 15 }, (_, index) => {
    const sides = [UP, RIGHT, DOWN, LEFT].map((side) => `${(index + 1) & side ? 1 : 0},0`);
    return `   <wangtile tileid="${first + index + 1}" wangid="${sides}"/>\n`;
  });
  return `  <wangset name="${name}" type="edge" tile="-1">\n   <wangcolor name="Wall" color="${edge}" tile="-1" probability="1"/>\n${tiles.join("")}  </wangset>\n`;
}

/** Writes tiles.png and Tiled's tiles.tsx. Each row has 16 walls, 7 floors and a shadow. */
export async function writeTileset(browser: Browser, folder: string): Promise<void> {
  const rows = THEMES.map((theme) => [
    ...Array.from({ length: 16 }, (_, joins) => wall(theme, joins)),
    ...floors(theme),
  ]);
  const side = SIZE * SCALE;
  const columns = rows[0].length;
  const place = (svg: string, x: number, y: number): string =>
    `<svg x="${x * side}" y="${y * side}" width="${side}" height="${side}" viewBox="0 0 ${SIZE} ${SIZE}">${svg}</svg>`;
  const [width, height] = [columns * side, rows.length * side];
  await rasterise(
    browser,
    `${folder}/tiles.png`,
    width,
    height,
    rows.flatMap((row, y) => row.map((svg, x) => place(svg, x, y))).join(""),
  );
  await writeFile(
    `${folder}/tiles.tsx`,
    `<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" name="holdout" tilewidth="${side}" tileheight="${side}" tilecount="${columns * rows.length}" columns="${columns}">
 <image source="tiles.png" width="${width}" height="${height}"/>
 <wangsets>
${THEMES.map((theme, row) => wangSet(theme, row * columns)).join("")} </wangsets>
</tileset>
`,
  );
}
