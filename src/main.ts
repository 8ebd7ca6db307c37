// Each program is loaded only when it is opened.
const program = new URLSearchParams(location.search).get("game");

if (program === "lines") import("./games/lines/main.ts");
else if (program === "cube") import("./games/cube/main.ts");
else import("./games/holdout/main.ts");
