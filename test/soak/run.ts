// npm run soak [-- SEED]: an hour of game time.
import { heapUsed } from "../bench/heap.ts";
import { median } from "../bench/statistics.ts";
import { soak } from "./soak.ts";

const megabytes = [];
const tally = soak(Number(process.argv[2] ?? 1), 60, (timeline) => {
  // What the ring holds depends on the fight in hand, and has a bound of its own.
  timeline.core.ring.clear();
  megabytes.push(heapUsed() / 1e6);
});
const [early, late] = [megabytes.slice(15, 30), megabytes.slice(45)].map(median);
console.log(tally);
console.log(`Heap: ${early.toFixed(1)} MB in the second quarter, ${late.toFixed(1)} in the last`);
if (late > early * 1.1) throw new Error("Memory grew by more than a tenth");
