// The cube solver beside cubejs: the time to start, and then the same seeded cubes.
import { createRandom } from "byvalue";
import CubeJs from "cubejs";
import { facelets, solve, solvedCube, turn } from "../../src/games/cube/rules/index.ts";
import { scramble } from "../../src/games/cube/rules/scramble.ts";
import { tables } from "../../src/games/cube/rules/tables.ts";
import { median } from "./statistics.ts";

const random = createRandom(1);
const cubes = Array.from({ length: 60 }, () => turn(solvedCube, scramble(random)));

function timed(work) {
  const start = performance.now();
  return [work(), performance.now() - start];
}

function measure(prepare, solveOne) {
  const [, startMs] = timed(prepare);
  const runs = cubes.map((cube) => timed(() => solveOne(cube)));
  if (runs.some(([moves], index) => turn(cubes[index], moves) !== solvedCube))
    throw new Error("An answer does not solve its cube");
  return [
    startMs,
    median(runs.map(([, ms]) => ms)),
    runs.reduce((sum, [moves]) => sum + moves.split(" ").length, 0) / runs.length,
  ];
}

const ours = measure(() => tables(), solve);
const theirs = measure(
  () => CubeJs.initSolver(),
  (cube) => CubeJs.fromString(facelets(cube)).solve(),
);
console.log("| Cube solver | Byvalue | cubejs | Ratio | Target |\n| --- | --- | --- | --- | --- |");
for (const [index, [name, target]] of [
  ["Start-up, ms", 0.33],
  ["Median solve, ms", 0.33],
  ["Mean turns", 1],
].entries()) {
  console.log(
    `| ${name} | ${ours[index].toFixed(1)} | ${theirs[index].toFixed(1)} | ${(ours[index] / theirs[index]).toFixed(2)}× | ${target}× |`,
  );
}
