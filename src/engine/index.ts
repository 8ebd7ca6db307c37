// The entry "byvalue". It runs in plain Node.

export type { Control, WindowOptions } from "./controls/control.ts";
export { type ControlEvent, type Controls, createControls } from "./controls/controls.ts";
export { findDrift } from "./exactness/drift.ts";
export type { Blueprint } from "./formats/factories.ts";
export { FileError } from "./formats/file-error.ts";
export type { GameObject, GameObjectVariable } from "./formats/game-objects/game-object.ts";
export { loadGameObjects } from "./formats/game-objects/read.ts";
export { spawnGameObject } from "./formats/game-objects/spawn.ts";
export { gameObjectsToText } from "./formats/game-objects/write.ts";
export type { GridSheet } from "./formats/sheets/grid-sheet.ts";
export { loadSheet } from "./formats/sheets/load-sheet.ts";
export type { ReadBytes } from "./formats/text.ts";
export { loadMap } from "./formats/tiled/load-map.ts";
export type { MapLayer, MapObject, TileMap } from "./formats/tiled/tile-map.ts";
export { tilesOf } from "./formats/tiled/tiles.ts";
export { BALL_COLORS, type Ball, type BallColor, ball } from "./grid/ball.ts";
export {
  type Board,
  boardFromJson,
  boardFromText,
  boardToText,
  createBoard,
} from "./grid/board.ts";
export { type Cell, createGrid, type Grid } from "./grid/grid.ts";
export { gridFromJson, gridFromText, gridToText } from "./grid/grid-io.ts";
export { flowField, gridPath } from "./grid/paths.ts";
export { aStar, breadthFirst } from "./grid/search.ts";
export { record } from "./history/recorder.ts";
export { replay } from "./history/replay.ts";
export { loadGame, saveGame } from "./history/saves.ts";
export { type Actions, defineActions, type Input } from "./input/actions.ts";
export { type Bindings, codesOf, conflictsOf, defaultBindings, rebind } from "./input/bindings.ts";
export type { WeaponRules } from "./items/catalog.ts";
export {
  Dropped,
  Fired,
  Held,
  Inventory,
  Item,
  ReloadBegan,
  Reloaded,
  Taken,
  Weapon,
} from "./items/components.ts";
export type { Carried } from "./items/inventory.ts";
export { defineItems, type Items } from "./items/items.ts";
export { Ambient, Light } from "./looks/light.ts";
export { Look, Panel } from "./looks/look.ts";
export { Text } from "./looks/text.ts";
export { setTile, tileAt } from "./maps/edit-tiles.ts";
export { type MapBlueprint, spawnMap } from "./maps/spawn-map.ts";
export { createRandom, type Random } from "./math/random.ts";
export type { Rect } from "./math/rect.ts";
export { atan2, cos, pointAt, sin, turnBetween } from "./math/trig.ts";
export { clamp, direction, distance, lerp, type Vec } from "./math/vec.ts";
export type { Peer } from "./online/face.ts";
export { joinRoom } from "./online/peer.ts";
export type { Member, Transport } from "./online/protocol.ts";
export { createRelay } from "./online/relay/relay.ts";
export { Body, Gravity, Velocity } from "./physics/body.ts";
export { ContactBegan, ContactEnded, contactsOf, isGrounded } from "./physics/contacts.ts";
export { Figure } from "./physics/figure.ts";
export { applyForce, applyImpulse } from "./physics/forces.ts";
export { join } from "./physics/joints/join.ts";
export { Joint, JointBroke } from "./physics/joints/joint.ts";
export { Hit, Projectile } from "./physics/projectiles.ts";
export { bodiesAt, raycast, raycastAll, shapeCast } from "./physics/queries.ts";
export type { Shape } from "./physics/shapes/shape.ts";
export { stepPhysics } from "./physics/step/step.ts";
export { Jumped, Walker } from "./physics/walking/walker.ts";
export { AnimationEnded, animate } from "./scene/animation.ts";
export { boundsOf, Extent } from "./scene/bounds.ts";
export { Camera, Viewport } from "./scene/camera.ts";
export type { Draft } from "./scene/game.ts";
export {
  defineGame,
  type Game,
  type Scene,
  type System,
  type Tick,
} from "./scene/game.ts";
export { childrenOf, Parent, setParent, worldTransform } from "./scene/hierarchy.ts";
export { Cue, Sequence, type Step } from "./scene/sequences.ts";
export type { Sheet } from "./scene/sheet.ts";
export { Sprite } from "./scene/sprite.ts";
export { TICKS_PER_SECOND } from "./scene/ticks.ts";
export { createTimeline, type Timeline, type TimelineOptions } from "./scene/timeline.ts";
export { Timer, TimerDue } from "./scene/timers.ts";
export { Transform } from "./scene/transform.ts";
export { TweenEnded, tween } from "./scene/tweens.ts";
export type { Outcome } from "./values/outcome.ts";
export {
  type Component,
  component,
  type EventType,
  event,
  type Part,
  type Resource,
  resource,
} from "./world/definitions.ts";
export { field } from "./world/field.ts";
export type { Field } from "./world/field-type.ts";
export type { Id } from "./world/id.ts";
export type { Lent } from "./world/lent.ts";
export { Name } from "./world/name.ts";
export type { Query } from "./world/query.ts";
export type { Snapshot } from "./world/snapshot.ts";
export type { World } from "./world/world.ts";
export { createWorld } from "./world/world-core.ts";
