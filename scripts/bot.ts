// Lets the bot play one run of Holdout, with no browser.
import { readFile, writeFile } from "node:fs/promises";
import { parseArgs } from "node:util";
import { record, TICKS_PER_SECOND } from "byvalue";
import { playRun, startRun } from "../src/games/holdout/bot/play-run.ts";
import { loadContent } from "../src/games/holdout/rules/content.ts";
import { DIFFICULTIES } from "../src/games/holdout/rules/run/setup.ts";

const USAGE = `npm run -s bot -- [--seed N] [--difficulty ${DIFFICULTIES.join("|")}] [--no-rewind] [--record FILE] [--json]`;

async function main(): Promise<void> {
  const { values } = parseArgs({
    options: {
      seed: { type: "string", default: "1" },
      difficulty: { type: "string", default: "normal" },
      "no-rewind": { type: "boolean" },
      record: { type: "string" },
      json: { type: "boolean" },
      help: { type: "boolean" },
    },
  });
  if (values.help) return console.log(`Usage: ${USAGE}`);
  const difficulty = DIFFICULTIES.find((each) => each === values.difficulty);
  if (!/^-?\d{1,15}$/.test(values.seed))
    throw new Error(`--seed is "${values.seed}", but must be a whole number`);
  if (!difficulty)
    throw new Error(`--difficulty is "${values.difficulty}", which is not a difficulty`);
  const timeline = startRun(
    await loadContent((path) => readFile(`assets/${path}`)),
    Number(values.seed),
    difficulty,
  );
  const recorder = values.record === undefined ? undefined : record(timeline);
  const result = playRun(timeline, { rewinds: !values["no-rewind"] });
  if (values.record && recorder) await writeFile(values.record, recorder.text());
  const minutes = (result.ticks / TICKS_PER_SECOND / 60).toFixed(1);
  console.log(
    values.json
      ? JSON.stringify(result)
      : `${result.outcome} in wave ${result.wave} after ${minutes} minutes; the hash is ${result.hash}`,
  );
}

await main().catch((error: Error) => {
  console.error(`${error.message}\nUsage: ${USAGE}`);
  process.exitCode = 2;
});
