import { readFile } from "node:fs/promises";
import { loadContent } from "../src/games/holdout/rules/content.ts";

export const readAsset = (path) => readFile(`assets/${path}`);
export const content = await loadContent(readAsset);
