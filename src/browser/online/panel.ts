import type { Control } from "../../engine/controls/control.ts";
import type { Controls } from "../../engine/controls/controls.ts";
import type { Member } from "../../engine/online/protocol.ts";
import type { Room } from "./face.ts";

export const PANEL = "byvalue.room";

function wordsFor(member: Member, { own }: Room): string {
  const { seat, name, delayMs, status } = member;
  const who = name || (seat === null ? "Watcher" : `Player ${seat + 1}`);
  return `${who}${member === own ? " (you)" : ""} · ${status === "here" ? `${delayMs} ms` : status}`;
}

/** The invitation and who is there, for a game that does not show them by itself. */
export function showPanel(controls: Controls, room: Room | undefined): void {
  const members = (room?.members ?? []).map(
    (member, at): Control => ({ kind: "label", id: `${at}`, text: wordsFor(member, room as Room) }),
  );
  controls.open({ id: PANEL, title: "Online", style: "bv-room" }, [
    ...members,
    { kind: "button", id: "invite", text: room ? "Copy link" : "Invite" },
  ]);
}
