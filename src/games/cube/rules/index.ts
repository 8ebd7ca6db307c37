export { type Cube, children, solvedCube } from "./cube.ts";
export { facelets, parseFacelets } from "./facelets.ts";
export { turn } from "./notation.ts";
export { solve } from "./solve.ts";
