import { writeFile } from "node:fs/promises";
import { writeAtlas } from "./atlas.ts";
import { BLASTS } from "./blasts.ts";
import { CORE } from "./core.ts";
import { CUBES, PORTRAIT } from "./cube.ts";
import { DEBRIS } from "./debris.ts";
import { toSvg } from "./favicon.ts";
import { GEAR } from "./gear.ts";
import { HEAVIES } from "./heavies.ts";
import { ICONS } from "./icons.ts";
import { LOGO } from "./logo.ts";
import { MARKS } from "./marks.ts";
import type { Cast } from "./pixels.ts";
import { PROPS } from "./props.ts";
import { RAIDERS } from "./raiders.ts";
import { SHOTS } from "./shots.ts";
import { VERMIN } from "./vermin.ts";
import { WARDEN } from "./warden.ts";

/** Everything on Holdout's sheet. */
export const CAST: Cast = {
  ...CUBES,
  ...VERMIN,
  ...RAIDERS,
  ...HEAVIES,
  ...WARDEN,
  ...CORE,
  ...PROPS,
  ...GEAR,
  ...SHOTS,
  ...BLASTS,
  ...DEBRIS,
  ...MARKS,
  ...ICONS,
  logo: LOGO,
};

export async function writeCast(folder: string): Promise<void> {
  await writeAtlas(folder, "holdout", CAST);
  await writeFile(`${folder}/icon.svg`, toSvg(PORTRAIT));
}
