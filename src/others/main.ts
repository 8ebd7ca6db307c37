// Opens one of the site's programs other than Holdout.
const address = new URLSearchParams(location.search);
const name = address.get("example");
const examples = import.meta.glob("../examples/*/main.ts");

if (name === null) {
  if (address.get("game") === "lines") import("../games/lines/main.ts");
  else import("../games/cube/main.ts");
} else {
  const example = examples[`../examples/${name}/main.ts`];
  const names = Object.keys(examples).map((path) => path.split("/")[2]);
  if (!example) throw new Error(`No example is named "${name}". There are: ${names.join(", ")}`);
  // An example names its files as it would in a project of its own.
  const href = new URL(`examples/${name}/`, location.href).href;
  document.head.append(Object.assign(document.createElement("base"), { href }));
  example();
}

export {};
