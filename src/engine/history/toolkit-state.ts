import { Held, Inventory, Item, Weapon } from "../items/components.ts";
import { Ambient, Light } from "../looks/light.ts";
import { Look, Panel } from "../looks/look.ts";
import { Text } from "../looks/text.ts";
import { TileEdits, Tilemap } from "../maps/tilemap.ts";
import { Body, Gravity, Velocity } from "../physics/body.ts";
import { Figure } from "../physics/figure.ts";
import { Pushed } from "../physics/forces.ts";
import { Joint } from "../physics/joints/joint.ts";
import { Projectile } from "../physics/projectiles.ts";
import { Asleep, Forces, Touching } from "../physics/state.ts";
import { Walker } from "../physics/walking/walker.ts";
import { Playing } from "../scene/animation.ts";
import { Extent } from "../scene/bounds.ts";
import { Camera, Viewport } from "../scene/camera.ts";
import { Fading } from "../scene/fading.ts";
import { Parent } from "../scene/hierarchy.ts";
import { HeldButtons, Seats } from "../scene/seats.ts";
import { Sequence } from "../scene/sequences.ts";
import { Sprite } from "../scene/sprite.ts";
import { Timer } from "../scene/timers.ts";
import { Transform } from "../scene/transform.ts";
import { Tween, TweenPlan } from "../scene/tweens.ts";
import type { Definition } from "../world/definitions.ts";
import { Name } from "../world/name.ts";

/** The components and resources that any save may hold without its game declaring them. */
export const TOOLKIT_STATE: readonly Definition<"component" | "resource">[] = [
  Ambient,
  Asleep,
  Body,
  Camera,
  Extent,
  Fading,
  Figure,
  Forces,
  Gravity,
  Held,
  HeldButtons,
  Inventory,
  Item,
  Joint,
  Light,
  Look,
  Name,
  Panel,
  Parent,
  Playing,
  Projectile,
  Pushed,
  Seats,
  Sequence,
  Sprite,
  Text,
  TileEdits,
  Tilemap,
  Timer,
  Touching,
  Transform,
  Tween,
  TweenPlan,
  Velocity,
  Viewport,
  Walker,
  Weapon,
];
