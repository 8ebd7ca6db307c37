// Opens Lines or the cube.
if (new URLSearchParams(location.search).get("game") === "lines") import("../games/lines/main.ts");
else import("../games/cube/main.ts");

export {};
