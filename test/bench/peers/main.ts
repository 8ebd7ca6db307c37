// Runs one entrant in one contest. Each pair gets a page of its own, so none warms or spoils another's code.

import { takeOverFrames } from "../frames.ts";
import { median } from "../statistics.ts";

const entrants = import.meta.glob("./entrants/*.ts");

window.compete = async (entrant, contest, { warmUp, rounds, repeats = 1 }) => {
  const nextFrame = takeOverFrames();
  const setUp = (await entrants[`./entrants/${entrant}.ts`]())[contest];
  // An entrant without `run` is a game, whose work is done in its animation frames.
  const { prepare, run, checksum } = await setUp();
  const timeRun = async () => {
    await new Promise((resolve) => setTimeout(resolve));
    prepare?.();
    const start = performance.now();
    for (let repeat = 0; repeat < repeats; repeat++) run();
    return (performance.now() - start) / repeats;
  };
  const times = [];
  for (let round = 0; round < warmUp + rounds; round++)
    times.push(await (run ? timeRun() : nextFrame()));
  return { ms: median(times.slice(warmUp)), checksum: checksum() };
};
