/** One picture, drawn round the origin, in world pixels. */
export interface Drawing {
  readonly width: number;
  readonly height: number;
  readonly svg: string;
  /** Where the origin lies, as a share of the size. By default, in the middle. */
  readonly pivot?: readonly [number, number];
}

export interface Animated {
  readonly frames: readonly Drawing[];
  /** For all frames, or for each. */
  readonly frameMs: number | readonly number[];
}

export type Art = Readonly<Record<string, Drawing | Animated>>;

export function drawing(width: number, height: number, ...shapes: string[]): Drawing {
  return { width, height, svg: shapes.join("") };
}

export const rect = (
  x: number,
  y: number,
  width: number,
  height: number,
  fill: string,
  round = 0,
): string =>
  `<rect x="${x}" y="${y}" width="${width}" height="${height}" rx="${round}" fill="${fill}"/>`;

export const disc = (x: number, y: number, radius: number, fill: string): string =>
  `<circle cx="${x}" cy="${y}" r="${radius}" fill="${fill}"/>`;

export const ring = (radius: number, color: string, width: number, more = ""): string =>
  `<circle r="${radius}" fill="none" stroke="${color}" stroke-width="${width}" ${more}/>`;

export const poly = (points: string, fill: string): string =>
  `<polygon points="${points}" fill="${fill}"/>`;

export const line = (path: string, color: string, width: number): string =>
  `<path d="${path}" fill="none" stroke="${color}" stroke-width="${width}" stroke-linecap="round" stroke-linejoin="round"/>`;

const group = (attributes: string, ...shapes: string[]): string =>
  `<g ${attributes}>${shapes.join("")}</g>`;

export const faded = (opacity: number, ...shapes: string[]): string =>
  group(`opacity="${opacity}"`, ...shapes);

/** The corners of a star, or of a regular polygon if `inner` is left out. The first points right. */
export function star(points: number, outer: number, inner?: number, turn = 0): string {
  const count = inner === undefined ? points : points * 2;
  return Array.from({ length: count }, (_, index) => {
    const radius = inner !== undefined && index % 2 === 1 ? inner : outer;
    const angle = turn + (index * 2 * Math.PI) / count;
    return `${(Math.cos(angle) * radius).toFixed(2)},${(Math.sin(angle) * radius).toFixed(2)}`;
  }).join(" ");
}
