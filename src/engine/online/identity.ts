import type { Actions } from "../input/actions.ts";
import type { Game } from "../scene/game.ts";
import { hashOf } from "../values/digest.ts";
import type { Identity } from "./protocol.ts";

/** A minifier hands out its short names anew when anything changes, so they are left out. */
function textOf(rule: unknown): string {
  return String(rule).replace(/(?<![\w$]|(?<!\.)\.)[A-Za-z_$][\w$]{0,2}(?![\w$])/g, "_");
}

/**
 * `rules` covers the actions, the state's fields, the scenes and the text of their systems. What those
 * call is beyond its sight, and shows when hashes are compared.
 */
export function identityOf<A extends Actions>(game: Game<A>): Identity {
  const { id, version, actions, players = 1, state = [], spared = [], rewind, scenes } = game;
  const rules = hashOf([
    Object.entries(actions).map(([name, action]) => [
      name,
      action.kind,
      action.kind === "command" ? Object.keys(action.fields) : [],
    ]),
    [...state, ...spared].map(({ name, type }) => [name, type.names]),
    [rewind?.seconds ?? 0, textOf(rewind?.when), textOf(rewind?.onTick)],
    Object.entries(scenes).map(([name, { enter, update = [], exit }]) => [
      name,
      [enter, ...update, exit].map(textOf),
    ]),
  ]);
  return { game: id, version, rules, seats: players };
}

/** Why a copy cannot play in a room, in words for its player; or undefined if it can. */
export function whyApart(room: Identity, own: Identity): string | undefined {
  if (room.game !== own.game)
    return `This room plays another game, "${room.game}". Choose another word for yours.`;
  const reload = "Whoever has the older one should reload the page.";
  if (room.version !== own.version)
    return `This room plays version ${room.version} of the game, and you have version ${own.version}. ${reload}`;
  if (room.rules !== own.rules || room.seats !== own.seats)
    return `This room plays a build of the game with other rules than yours. ${reload}`;
  return undefined;
}
