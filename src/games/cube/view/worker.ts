import type { Cube } from "../rules/cube.ts";
import { solve } from "../rules/solve.ts";
import { tables } from "../rules/tables.ts";

export type SolverMessage = { readonly share: number } | { readonly moves: string };

const tell = (message: SolverMessage): void => postMessage(message);

addEventListener("message", ({ data }: MessageEvent<Cube>) => {
  tables((share) => tell({ share: share * 0.95 }));
  tell({ moves: solve(data) });
});
