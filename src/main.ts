// Each program is loaded only when it is opened.
const address = new URLSearchParams(location.search);

if (address.has("example")) import("./gallery/example-page.ts");
else if (address.has("gallery")) import("./gallery/gallery-page.ts");
else if (["lines", "cube"].includes(address.get("game") ?? "")) import("./others/main.ts");
else import("./games/holdout/main.ts");
