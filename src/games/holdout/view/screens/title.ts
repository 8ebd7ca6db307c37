import type { Control } from "byvalue";
import { KIT_NAMES } from "../../rules/player/kits.ts";
import { DIFFICULTIES } from "../../rules/run/setup.ts";
import { button, column, label, row } from "../parts.ts";
import { dailySeed } from "../records/daily.ts";
import { hasKit } from "../records/progress.ts";
import { begin, beginDaily } from "../runs.ts";
import type { Screen, Shell } from "../shell.ts";
import { titleOf } from "../words.ts";
import { friendsScreen } from "./friends.ts";
import { kitControls } from "./kits.ts";
import { ownMapScreen } from "./own-map.ts";
import { scoresScreen } from "./scores.ts";
import { settingsScreen } from "./settings.ts";

const MORE = {
  friends: "Play together",
  range: "Practice range",
  settings: "Settings",
  scores: "High scores",
  saves: "Saved games",
  map: "Your own map",
  gallery: "Gallery",
};

export function titleScreen(shell: Shell): Screen {
  const { app, menus, lastRun, choice, progress } = shell;
  let resumes: string | undefined;
  let viewed = progress.value.kit;
  app.history.describeContinue().then((description) => {
    resumes = description;
    // Opened afresh, the window puts the focus on its new first button.
    if (resumes === undefined || app.controls.modal !== "title") return;
    app.controls.close("title");
    menus.show();
  });
  const ways = (): Control[] => {
    const { seed, best } = progress.value.daily;
    const play =
      resumes === undefined
        ? [button("play", "Play", "bv-primary")]
        : [button("continue", "Continue", "bv-primary"), button("play", "Play")];
    return [
      row("go", play, "bv-spread go"),
      label("resumes", resumes ? `Continues ${resumes}` : "", "note resumes"),
      row("today", [
        button("daily", "Daily run", "grow"),
        label(
          "best",
          seed === dailySeed() ? `Today's best\n${best}` : "One seed for all,\nnew each day",
          "day",
        ),
      ]),
    ];
  };
  const options = (): Control[] => [
    {
      kind: "choice",
      id: "difficulty",
      text: "Difficulty",
      value: choice.difficulty,
      style: "tabs",
      options: DIFFICULTIES.map((value) => ({ value, text: titleOf(value) })),
    },
    {
      kind: "textField",
      id: "seed",
      text: "Seed",
      value: choice.seed,
      maxLength: 15,
      placeholder: "Any",
    },
  ];
  const more = Object.entries({ ...MORE, ...(lastRun && { replay: "Watch last run" }) });
  return {
    window: { id: "title", title: "Holdout", style: "title", pauses: !shell.settings.value.shake },
    controls: () => [
      column(
        "brand",
        [
          label("logo", "", "logo", { icon: "logo" }),
          label("motto", "Rewind, and fight beside yourself.", "motto"),
        ],
        "brand",
      ),
      column("field", [], "field"),
      column(
        "run",
        [...ways(), ...kitControls(progress.value, viewed), row("options", options(), "options")],
        "run",
      ),
      row(
        "more",
        more.map(([id, text]) => button(id, text)),
        "more",
      ),
    ],
    buttons: {
      continue: () => app.history.continue(),
      play: () => begin(shell, "arena"),
      daily: () => beginDaily(shell),
      range: () => begin(shell, "range"),
      friends: () => menus.push(friendsScreen(shell)),
      settings: () => menus.push(settingsScreen(shell)),
      scores: () => menus.push(scoresScreen(shell)),
      saves: () => app.history.openSaves({ canSave: false }),
      map: () => menus.push(ownMapScreen(shell)),
      gallery: () => location.assign("?gallery"),
      replay: () => lastRun && app.history.watch(lastRun),
    },
    on(event) {
      if (event.kind !== "change") return;
      if (event.control === "seed") choice.seed = String(event.value);
      else if (event.control === "kit") {
        viewed = KIT_NAMES[Number(event.value)];
        if (hasKit(progress.value, viewed)) progress.set({ kit: viewed });
      } else
        choice.difficulty = DIFFICULTIES.find((each) => each === event.value) ?? choice.difficulty;
    },
    back: () => undefined,
  };
}
