import { mkdir } from "node:fs/promises";
import { EFFECTS } from "./effects.ts";
import { writeCollection, writeGrid, writePng, writeSprites } from "./files.ts";
import { FOUNDRY } from "./foundry.ts";
import { FIRST_WALL, groundOf } from "./ground.ts";
import { REACTOR } from "./reactor.ts";
import { YARD } from "./yard.ts";

/** Writes each place's tilesets, for the maps to use, and the sheet that the view draws over them. */
export async function writePlaces(assets: string): Promise<void> {
  await writeSprites(`${assets}/sprites`, "places", EFFECTS);
  const folder = `${assets}/maps/tilesets`;
  await mkdir(folder, { recursive: true });
  for (const [name, place] of Object.entries({ yard: YARD, foundry: FOUNDRY, reactor: REACTOR })) {
    await writeGrid(folder, `${name}-ground`, groundOf(place), FIRST_WALL);
    await writeCollection(folder, `${name}-props`, place.props, "still");
    if (place.sprites) await writeCollection(folder, `${name}-sprites`, place.sprites, "sprites");
    await writePng(`${folder}/${name}-beyond.png`, place.beyond);
  }
}
