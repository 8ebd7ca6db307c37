import { Held, Inventory, Item, Weapon } from "../items/components.ts";
import { Tilemap } from "../maps/tilemap.ts";
import { Body, Gravity, Velocity } from "../physics/body.ts";
import { Pushed } from "../physics/forces.ts";
import { Joint } from "../physics/joints/joint.ts";
import { Projectile } from "../physics/projectiles.ts";
import { Asleep, Forces, Touching } from "../physics/state.ts";
import { Walker } from "../physics/walking/walker.ts";
import { Extent } from "../scene/bounds.ts";
import { Camera } from "../scene/camera.ts";
import { Parent } from "../scene/hierarchy.ts";
import { Sprite } from "../scene/sprite.ts";
import { HeldButtons } from "../scene/timeline.ts";
import { Timer } from "../scene/timers.ts";
import { Transform } from "../scene/transform.ts";
import { Tween } from "../scene/tweens.ts";
import type { Definition } from "../world/definitions.ts";
import { Name } from "../world/name.ts";

/** The components and resources that any save may hold without its game declaring them. */
export const TOOLKIT_STATE: readonly Definition<"component" | "resource">[] = [
  Asleep,
  Body,
  Camera,
  Extent,
  Forces,
  Gravity,
  Held,
  HeldButtons,
  Inventory,
  Item,
  Joint,
  Name,
  Parent,
  Projectile,
  Pushed,
  Sprite,
  Tilemap,
  Timer,
  Touching,
  Transform,
  Tween,
  Velocity,
  Walker,
  Weapon,
];
