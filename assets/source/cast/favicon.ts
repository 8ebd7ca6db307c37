import { boundsOf, type Picture } from "./pixels.ts";

/** The picture as a square SVG file, with one path for each colour. */
export function toSvg(picture: Picture): string {
  const { x, y, w, h } = boundsOf(picture);
  const side = Math.max(w, h);
  const paths = [...new Set(picture.map(([, , color]) => color))].map((color) => {
    const squares = picture.flatMap(([px, py, own]) =>
      own === color ? `M${px} ${py}h1v1h-1z` : [],
    );
    return `<path fill="#${color.toString(16).padStart(6, "0")}" d="${squares.join("")}"/>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${x} ${y} ${side} ${side}" shape-rendering="crispEdges">${paths.join("")}</svg>\n`;
}
