import { button, column, label, row } from "../parts.ts";
import type { Screen, Shell } from "../shell.ts";

export function scoresScreen({ scores, menus }: Shell): Screen {
  const rows = scores.best.map(({ name, score, wave, won, difficulty, seed }, index) =>
    row(`run ${index}`, [
      label(`place ${index}`, `${index + 1}`, "note place"),
      label(`name ${index}`, name || "You", "grow"),
      label(
        `how ${index}`,
        `${won ? "Won, wave" : "Wave"} ${wave} · ${difficulty} · seed ${seed}`,
        "note",
      ),
      label(`score ${index}`, String(score), "score points"),
    ]),
  );
  return {
    window: { id: "scores", title: "High scores", style: "listing" },
    controls: () => [
      column("runs", rows.length > 0 ? rows : [label("none", "No run has ended yet.", "note")]),
      button("back", "Back"),
    ],
    buttons: { back: () => menus.pop() },
  };
}
