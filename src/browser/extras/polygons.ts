// A game that has neither physics nor a polygon to draw never loads this.
export { convexesOf } from "../../engine/physics/shapes/convex.ts";
