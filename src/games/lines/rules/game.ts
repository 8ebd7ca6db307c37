import { BALL_COLORS, createBoard, defineGame, event, field, resource, type World } from "byvalue";
import { move, newPosition, type Position } from "./lines.ts";

const MOST_UNDOS = 100;
const cell = { x: 0, y: 0 };
const board = createBoard(1, 1);

/** Undo and redo are a list of positions and a place in it. */
export const History = resource("history", {
  positions: field.list({
    board,
    next: field.list(field.oneOf(...BALL_COLORS)),
    score: 0,
    seed: 0,
  }),
  at: 0,
});

export const Moved = event("moved", {
  path: field.list(cell),
  added: field.list(cell),
  cleared: field.list(cell),
  before: board,
  beforeClearing: board,
});
export const Blocked = event("blocked");

export function present(world: World): Position {
  const { positions, at } = world.resource(History);
  return positions[at];
}

function startOver(world: World, size: number): void {
  world.setResource(History, {
    positions: [newPosition(size, world.random.whole(0, 0xffffffff))],
    at: 0,
  });
}

export const lines = defineGame({
  id: "lines",
  version: 1,
  actions: {
    move: { kind: "command", fields: { from: cell, to: cell } },
    /** -1 to undo, and 1 to redo. */
    travel: { kind: "command", fields: { by: field.number(-1, { whole: true }) } },
    restart: {
      kind: "command",
      fields: { size: field.number(9, { min: 5, max: 15, whole: true }) },
    },
    undo: { kind: "button", keys: ["KeyZ", "KeyU", "PadLB"] },
    redo: { kind: "button", keys: ["KeyY", "PadRB"] },
    hint: { kind: "button", keys: ["KeyH", "PadY"] },
  },
  state: [History],
  scenes: {
    play: {
      enter: (world) => startOver(world, 9),
      update: [
        function obey(world, { input }) {
          const { positions, at } = world.resource(History);
          if (input.restart) startOver(world, input.restart.size);
          else if (input.travel && positions[at + input.travel.by])
            world.setResource(History, { at: at + input.travel.by });
          else if (input.move) {
            const turn = move(positions[at], input.move.from, input.move.to);
            if (!turn.ok) return world.emit(Blocked());
            const { position, path, added, cleared, beforeClearing } = turn;
            const kept = [...positions.slice(0, at + 1).slice(-MOST_UNDOS), position];
            world.setResource(History, { positions: kept, at: kept.length - 1 });
            world.emit(
              Moved({ path, added, cleared, beforeClearing, before: positions[at].board }),
            );
          }
        },
      ],
    },
  },
});

export type LinesActions = typeof lines.actions;
