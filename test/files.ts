import { readFileSync } from "node:fs";

export const fixture = (path) => readFileSync(`test/fixtures/${path}`);

/** Reads the fixtures, with some files replaced by the given text or bytes. */
export function reader(replaced = {}) {
  return async (path) =>
    Object.hasOwn(replaced, path) ? Buffer.from(replaced[path]) : fixture(path);
}

/** A small XML map round some layers, with the fixtures' tileset. */
export const tmx = (body, size = 'width="2" height="1"') =>
  `<map ${size} tilewidth="8" tileheight="8">\n<tileset firstgid="1" source="maps/parts/colors.tsx"/>\n${body}\n</map>`;

export function csvMap(rows, layerBody = "", attributes = "") {
  const size = `width="${rows[0].length}" height="${rows.length}"`;
  return tmx(
    `<layer ${size}>${layerBody}<data encoding="csv">${rows.join(",\n")}</data></layer>`,
    `${size} ${attributes}`,
  );
}
