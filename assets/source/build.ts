// Makes the sprites, tiles and sounds in assets/ from the sources in this folder: npm run assets

import { writeFile } from "node:fs/promises";
import { launchBrowser } from "../../scripts/chromium.ts";
import { ACTORS } from "./actors.ts";
import { EFFECTS } from "./effects.ts";
import { GEAR } from "./gear.ts";
import { LOGO } from "./logo.ts";
import { writeSheet } from "./sheet.ts";
import { SOUNDS } from "./sounds.ts";
import { mix, toWav } from "./synth.ts";
import { writeTileset } from "./tileset.ts";

for (const [name, voices] of Object.entries(SOUNDS))
  await writeFile(`assets/sounds/${name}.wav`, toWav(mix(voices)));

const browser = await launchBrowser();
try {
  await writeSheet(browser, "assets/sprites", "holdout", {
    ...ACTORS,
    ...GEAR,
    ...EFFECTS,
    logo: LOGO,
  });
  await writeTileset(browser, "assets/maps");
} finally {
  await browser.close();
}
