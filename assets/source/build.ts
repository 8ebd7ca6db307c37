// Makes the sprites, tiles and sounds in assets/ from the sources in this folder: npm run assets

import { writeFile } from "node:fs/promises";
import { launchBrowser } from "../../scripts/chromium.ts";
import { writeCast } from "./cast/cast.ts";
import { BALLS, LINES_SOUNDS } from "./lines.ts";
import { writeMusic } from "./music/write.ts";
import { writePlaces } from "./places/write.ts";
import { rasterise, writeSheet } from "./sheet.ts";
import { SOUNDS } from "./sounds.ts";
import { STARTER_SHEET } from "./starter.ts";
import { mix, toWav } from "./synth.ts";
import { writeTileset } from "./tileset.ts";

for (const [name, voices] of Object.entries(SOUNDS))
  await writeFile(`assets/sounds/${name}.wav`, toWav(mix(voices)));

await writeMusic("assets/music");

for (const [name, voices] of Object.entries(LINES_SOUNDS))
  await writeFile(`assets/lines/${name}.wav`, toWav(mix(voices)));

await writePlaces("assets");
await writeCast("assets/sprites");

const browser = await launchBrowser();
try {
  await writeSheet(browser, "assets/lines", "balls", BALLS);
  await writeTileset(browser, "assets/maps");
  const { width, height, svg } = STARTER_SHEET;
  await rasterise(browser, "src/starter/public/sprites.png", width, height, svg);
} finally {
  await browser.close();
}
