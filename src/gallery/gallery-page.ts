// The page of `?gallery`: a card for each small game.
import { link, make } from "./elements.ts";
import { EXAMPLES, type Program, PUZZLES } from "./programs.ts";

function cards(programs: readonly Program[], parameter: string): HTMLElement {
  const card = ({ name, title, about, shows }: Program): HTMLElement =>
    link(
      `${parameter}=${name}`,
      make("img", { src: `gallery/${name}.webp`, alt: "", width: 640, height: 360 }),
      make("h3", {}, title),
      make("p", {}, about),
      make("p", { className: "shows" }, shows),
    );
  return make("ul", {}, ...programs.map((each) => make("li", {}, card(each))));
}

document.title = "Byvalue gallery";
document.body.className = "gallery";
document.body.replaceChildren(
  make("header", { className: "bar" }, link("", "← Holdout")),
  make(
    "main",
    {},
    make("h1", {}, "Gallery"),
    make("h2", {}, "Games to start from"),
    make(
      "p",
      {},
      "Each opens with its source beside it. ",
      make("code", {}, "npx byvalue new my-game --from pong"),
      " makes one your own project.",
    ),
    cards(EXAMPLES, "example"),
    make("h2", {}, "Puzzles"),
    cards(PUZZLES, "game"),
  ),
);
