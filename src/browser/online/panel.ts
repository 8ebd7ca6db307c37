import type { Control } from "../../engine/controls/control.ts";
import type { Controls } from "../../engine/controls/controls.ts";
import { MOST_PLAYERS } from "../../engine/input/players.ts";
import type { Member } from "../../engine/online/protocol.ts";
import type { Room } from "./face.ts";

export const PANEL = "byvalue.room";

function wordsFor(member: Member, { own }: Room): string {
  const { seat, name, delayMs, status } = member;
  const who = name || (seat === null ? "Watcher" : `Player ${seat + 1}`);
  const state = status === "here" ? delayMs > 0 && `${delayMs} ms` : status;
  return `${who}${member === own ? " (you)" : ""}${state ? ` · ${state}` : ""}`;
}

/** The invitation and who is there, for a game that does not show them by itself. */
export function showPanel(controls: Controls, room: Room | undefined, isAlone: boolean): void {
  const button = (id: string, text: string): Control => ({ kind: "button", id, text });
  const members = (room?.status === "playing" ? room.members : [])
    .toSorted((a, b) => (a.seat ?? MOST_PLAYERS) - (b.seat ?? MOST_PLAYERS))
    .map((member, at): Control => {
      const text = wordsFor(member, room as Room);
      return { kind: "label", id: `${at}`, text, style: `bv-seat-${member.seat ?? "none"}` };
    });
  const children = room
    ? [button("invite", "Copy link"), button("leave", "Leave")]
    : [button("invite", "Invite")];
  if (!room && !isAlone) controls.close(PANEL);
  else {
    controls.open({ id: PANEL, title: "Online", style: "bv-room" }, [
      ...members,
      { kind: "row", id: "buttons", children },
    ]);
  }
}
