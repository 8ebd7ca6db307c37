import { defineGame, field, resource, type World } from "byvalue";
import { solvedCube } from "./cube.ts";
import { facelets } from "./facelets.ts";
import { destinations } from "./geometry.ts";
import { parseMoves, turn } from "./notation.ts";
import { scramble } from "./scramble.ts";

/** The stickers as they are painted, which need not be a legal cube, and an answer that is being stepped through. */
export const Desk = resource("desk", {
  stickers: facelets(solvedCube),
  answer: field.list(0),
  step: 0,
});

function turnStickers(stickers: string, move: number): string {
  const goesTo = destinations(Math.floor(move / 3));
  let letters = [...stickers];
  for (let quarter = 0; quarter <= move % 3; quarter++)
    letters = letters.map((_, index, before) => before[goesTo.indexOf(index)]);
  return letters.join("");
}

export function inverseOf(move: number): number {
  return move + 2 - 2 * (move % 3);
}

function put(world: World, stickers: string): void {
  world.setResource(Desk, { stickers, answer: [], step: 0 });
}

export const cubeDesk = defineGame({
  id: "cube",
  version: 1,
  actions: {
    turn: { kind: "command", fields: { moves: "" } },
    put: { kind: "command", fields: { stickers: "" } },
    scramble: { kind: "command", fields: {} },
    /** The answer for these stickers, which is dropped if they have changed meanwhile. */
    answer: { kind: "command", fields: { stickers: "", moves: "" } },
    step: { kind: "command", fields: { forwards: true } },
  },
  state: [Desk],
  scenes: {
    desk: {
      update: [
        function obey(world, { input }) {
          const { stickers, answer, step } = world.resource(Desk);
          if (input.turn) put(world, parseMoves(input.turn.moves).reduce(turnStickers, stickers));
          if (input.put) put(world, input.put.stickers);
          if (input.scramble) put(world, facelets(turn(solvedCube, scramble(world.random))));
          if (input.answer?.stickers === stickers)
            world.setResource(Desk, { answer: parseMoves(input.answer.moves), step: 0 });
          const move = input.step ? answer[input.step.forwards ? step : step - 1] : undefined;
          if (!input.step || move === undefined) return;
          const { forwards } = input.step;
          world.setResource(Desk, {
            stickers: turnStickers(stickers, forwards ? move : inverseOf(move)),
            step: step + (forwards ? 1 : -1),
          });
        },
      ],
    },
  },
});

export type CubeActions = typeof cubeDesk.actions;
