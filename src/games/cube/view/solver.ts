import type { Cube } from "../rules/cube.ts";
import type { SolverMessage } from "./worker.ts";

/** Solves in a worker, which keeps its tables for the next cube. One cube at a time. */
export class Solver {
  /** From 0 to 1 while it works. */
  progress: number | undefined;
  #worker: Worker | undefined;

  async solve(cube: Cube): Promise<string> {
    this.#worker ??= new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    const worker = this.#worker;
    this.progress = 0;
    try {
      return await new Promise((resolve, reject) => {
        worker.onmessage = ({ data }: MessageEvent<SolverMessage>) => {
          if ("moves" in data) resolve(data.moves);
          else this.progress = data.share;
        };
        worker.onerror = ({ message }) => {
          this.#worker = undefined;
          reject(new Error(`The solver failed: ${message ?? "it could not be loaded"}`));
        };
        worker.postMessage(cube);
      });
    } finally {
      this.progress = undefined;
    }
  }
}
