// Each program is loaded only when it is opened.
const address = new URLSearchParams(location.search);
const program = address.get("game");
const name = address.get("example");
const example = import.meta.glob("./examples/*/main.ts")[`./examples/${name}/main.ts`];

if (example) {
  // An example names its files as it would in a project of its own.
  const href = new URL(`examples/${name}/`, location.href).href;
  document.head.append(Object.assign(document.createElement("base"), { href }));
  example();
} else if (program === "lines") import("./games/lines/main.ts");
else if (program === "cube") import("./games/cube/main.ts");
else import("./games/holdout/main.ts");
