// npm run bench [-- PART]: prints the tables of docs/performance.md.
import { cpus } from "node:os";

const PARTS = {
  contests: () => import("./contests.ts"),
  growth: () => import("./growth.ts"),
  maps: () => import("./maps.ts"),
  smoothness: () => import("./smoothness.ts"),
  rollback: () => import("./rollback.ts"),
  rooms: () => import("./rooms.ts"),
  cube: () => import("./cube.ts"),
};
const [chosen] = process.argv.slice(2);
if (chosen && !Object.hasOwn(PARTS, chosen))
  throw new Error(
    `There is no benchmark "${chosen}". Choose from ${Object.keys(PARTS).join(", ")}`,
  );

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`);
for (const run of chosen ? [PARTS[chosen]] : Object.values(PARTS)) {
  console.log();
  await run();
}
