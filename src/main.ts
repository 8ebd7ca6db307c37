// Each program is loaded only when it is opened.
const address = new URLSearchParams(location.search);

if (address.has("example") || ["lines", "cube"].includes(address.get("game") ?? ""))
  import("./others/main.ts");
else import("./games/holdout/main.ts");
