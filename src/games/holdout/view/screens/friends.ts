import type { Control } from "byvalue";
import { nameOfSeat, SEATS } from "../../rules/player/seats.ts";
import { connectionOf } from "../hud/party.ts";
import { nameOfPlayer } from "../own-player.ts";
import { button, column, heading, label, row } from "../parts.ts";
import { RIGHT_HAND_HELP } from "../right-hand.ts";
import { begin } from "../runs.ts";
import { copy } from "../sharing.ts";
import type { Screen, Shell } from "../shell.ts";

const seatLabel = (seat: number, text: string): Control =>
  label(`seat ${seat}`, text, `grow faced seat-${seat}`, { icon: nameOfSeat(seat) });

/** Makes a room of the game in hand, or from the title of a new run, and shows the link. */
export async function invite(shell: Shell): Promise<void> {
  const { app, menus } = shell;
  if (app.timeline.scenes[0] === "title") await begin(shell, "arena");
  const link = await app.invite();
  menus.clear();
  menus.push(friendsScreen(shell));
  await navigator.clipboard?.writeText(link).catch(() => {});
}

/** Who plays, and how others can come in: here or online. */
export function friendsScreen(shell: Shell): Screen {
  const { app, menus, settings } = shell;
  const here = (): Control[] => [
    heading("here", "On this screen"),
    label("pads", "In a game, press a button on another gamepad. Or share the keyboard:", "note"),
    row(
      "keys",
      Object.values(RIGHT_HAND_HELP).map(([key, text]) => label(key, text, "", { key })),
      "wraps",
    ),
    ...(app.players.length > 1 ? app.players : []).map(({ seat, device }) =>
      row(`player ${seat}`, [
        seatLabel(seat, `${nameOfPlayer(app, seat)} · ${device}`),
        button(`leave ${seat}`, "Leave"),
      ]),
    ),
    heading("online", "Online"),
    label(
      "how",
      "Get a link that brings up to three friends in. One plays at each screen.",
      "note",
    ),
    row(
      "next",
      [button("invite", "Invite", "bv-primary bv-first"), button("close", "Back")],
      "actions",
    ),
  ];
  const there = (link: string): Control[] => [
    label(
      "how",
      "Whoever opens this link joins your game, which waits only while everyone is in a menu.",
      "note",
    ),
    row("share", [
      { kind: "textField", id: "link", text: "Link", value: link, maxLength: 2000, style: "grow" },
      button("copy", "Copy link"),
    ]),
    { kind: "textField", id: "name", text: "Your name", value: settings.value.name, maxLength: 16 },
    column(
      "members",
      (app.room?.members ?? []).map((member, at) => {
        const { seat, name } = member;
        const you = member === app.room?.own ? " (you)" : "";
        return row(`member ${at}`, [
          seat === null
            ? label(`watcher ${at}`, `${name || "Someone"} watches${you}`, "grow note")
            : seatLabel(seat, `${nameOfPlayer(app, seat)}${you}`),
          label(`delay ${at}`, connectionOf(member), "note"),
        ]);
      }),
    ),
    row("next", [button("close", "Play", "bv-primary bv-first")], "actions"),
  ];
  return {
    window: { id: "friends", title: "Play together", style: "friends" },
    controls: () => (app.room ? there(app.room.link) : here()),
    buttons: {
      ...Object.fromEntries(
        SEATS.map((seat) => [
          `leave ${seat}`,
          () => app.players.find((each) => each.seat === seat)?.leave(),
        ]),
      ),
      invite: () => invite(shell),
      copy: () => copy(app, app.room?.link ?? "", "The link is copied."),
      close: () => menus.pop(),
    },
    on(event) {
      if (event.kind === "change" && event.control === "name")
        settings.set({ name: String(event.value) });
    },
  };
}
