// Runs one entrant in one contest. Each pair gets a page of its own, so none warms or spoils another's code.

import { takeOverFrames } from "../frames.ts";

const entrants = import.meta.glob("./entrants/*.ts");

window.enter = async (entrant, contest, repeats) => {
  const nextFrame = takeOverFrames();
  const setUp = (await entrants[`./entrants/${entrant}.ts`]())[contest];
  // An entrant without `run` is a game, whose work is done in its animation frames.
  const { prepare, run, checksum, note, per = 1 } = await setUp();
  const timeRun = async () => {
    await new Promise((resolve) => setTimeout(resolve));
    prepare?.();
    const start = performance.now();
    for (let repeat = 0; repeat < repeats; repeat++) run();
    return (performance.now() - start) / repeats / per;
  };
  window.checksum = checksum;
  window.note = note;
  window.time = async (rounds) => {
    const times = [];
    while (times.length < rounds) times.push(await (run ? timeRun() : nextFrame()));
    return times;
  };
};
