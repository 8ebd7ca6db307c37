// All that development adds. It is one module, so that a production build can leave it out.
export { guardSystems, guardViews } from "./guards.ts";
export { attachInspector } from "./inspector.ts";
