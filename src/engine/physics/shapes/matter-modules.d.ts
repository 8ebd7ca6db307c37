declare module "matter-js/src/collision/Collision.js" {
  const Collision: typeof import("matter-js").Collision;
  export default Collision;
}

declare module "matter-js/src/geometry/Vertices.js" {
  const Vertices: typeof import("matter-js").Vertices;
  export default Vertices;
}
