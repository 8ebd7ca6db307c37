import { DIFFICULTIES } from "../../rules/run/setup.ts";
import { button, column, label, row } from "../parts.ts";
import { begin } from "../runs.ts";
import type { Screen, Shell } from "../shell.ts";
import { titleOf } from "../words.ts";
import { ownMapScreen } from "./own-map.ts";
import { scoresScreen } from "./scores.ts";
import { settingsScreen } from "./settings.ts";

export function titleScreen(shell: Shell): Screen {
  const { app, menus, lastRun, choice } = shell;
  let canContinue = false;
  let resumes = "";
  app.history.describeContinue().then((description) => {
    canContinue = description !== undefined;
    resumes = description ?? "";
    // Opened afresh, the window puts the focus on its new first button.
    if (canContinue && menus.top === "title") app.controls.close("title");
  });
  return {
    window: { id: "title", title: "Holdout", style: "title", pauses: !shell.settings.value.shake },
    controls: () => [
      { kind: "label", id: "logo", text: "", icon: "logo", style: "logo" },
      label("motto", "Ten waves. Never enough ammunition.", "motto"),
      row(
        "menus",
        [
          column(
            "run",
            [
              row(
                "go",
                [
                  ...(canContinue ? [button("continue", "Continue", "bv-primary")] : []),
                  button("play", "Play", canContinue ? "" : "bv-primary"),
                ],
                "bv-spread go",
              ),
              ...(resumes ? [label("resumes", `Continues ${resumes}`, "note resumes")] : []),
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
            ],
            "run",
          ),
          column(
            "more",
            [
              button("range", "Practice range"),
              button("settings", "Settings"),
              button("scores", "High scores"),
              button("saves", "Saved games"),
              button("map", "Your own map"),
              button("lines", "Lines puzzle"),
              button("cube", "Cube solver"),
              ...(lastRun ? [button("replay", "Watch last run")] : []),
            ],
            "more",
          ),
        ],
        "menus",
      ),
    ],
    buttons: {
      continue: () => app.history.continue(),
      play: () => begin(shell, "arena"),
      range: () => begin(shell, "range"),
      settings: () => menus.push(settingsScreen(shell)),
      scores: () => menus.push(scoresScreen(shell)),
      saves: () => app.history.openSaves({ canSave: false }),
      map: () => menus.push(ownMapScreen(shell)),
      lines: () => location.assign("?game=lines"),
      cube: () => location.assign("?game=cube"),
      replay: () => lastRun && app.history.watch(lastRun),
    },
    on(event) {
      if (event.kind !== "change") return;
      if (event.control === "seed") choice.seed = String(event.value);
      else
        choice.difficulty = DIFFICULTIES.find((each) => each === event.value) ?? choice.difficulty;
    },
    back: () => undefined,
  };
}
