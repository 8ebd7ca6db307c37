// Run in a process of its own: loads each save in a file, and prints the hashes of the ticks after it.
import { readFileSync } from "node:fs";
import { loadGame } from "byvalue";
import { holdout } from "../../src/games/holdout/rules/game.ts";
import { hashesAhead } from "../scripted.ts";

const saves = JSON.parse(readFileSync(process.argv[2], "utf8"));
console.log(JSON.stringify(saves.map((save) => hashesAhead(loadGame(holdout, save), 600))));
