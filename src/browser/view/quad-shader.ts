// Each quad is a row of numbers in a texture, from which the GPU works out its corners. Instanced
// quads would do the same, but a software renderer draws those five times as slowly.
import { SLOTS_ACROSS } from "./pose-table.ts";
import { ROUNDED, SILHOUETTE } from "./quads.ts";

export const IMAGES = ["uImage0", "uImage1", "uImage2", "uImage3"];
export const QUADS_ACROSS = 32;
/**
 * Four at a time: the pose, or its slot; the first corner and side; the second side, tint and
 * opacity; the corner and first side in the image, or the radius and rim; the second side, and flags.
 */
export const QUAD_WORDS = 20;
/** The flags hold the image's number in their two lowest bits, and the fill in the next two. */
export const FILL_SHIFT = 2;
export const FOLLOWS = 16;
export const TRIANGLE = 32;

/** An upright box keeps hard edges, so that two which touch leave no seam. Any other gets a pixel of room to fade in. */
export const vertex = `#version 300 es
  in vec2 aPosition;
  uniform highp sampler2D uQuads;
  uniform highp sampler2D uFrom;
  uniform highp sampler2D uNow;
  uniform float uBlend;
  uniform float uLongest;
  uniform float uPixel;
  uniform mat3 uProjectionMatrix;
  uniform mat3 uWorldTransformMatrix;
  uniform mat3 uTransformMatrix;
  out vec2 vPlace;
  flat out vec4 vBounds;
  flat out vec4 vColor;
  flat out int vKind;
  vec4 part(int index) {
    int quad = gl_VertexID >> 2;
    return texelFetch(uQuads, ivec2(quad % ${QUADS_ACROSS} * ${QUAD_WORDS / 4} + index, quad / ${QUADS_ACROSS}), 0);
  }
  void main() {
    vec4 pose = part(0), first = part(1), second = part(2), image = part(3), rest = part(4);
    int flags = int(rest.z);
    if ((flags & ${FOLLOWS}) != 0) {
      ivec2 slot = ivec2(int(pose.x) % ${SLOTS_ACROSS}, int(pose.x) / ${SLOTS_ACROSS});
      vec4 now = texelFetch(uNow, slot, 0);
      vec4 back = texelFetch(uFrom, slot, 0) - now;
      back.z -= round(back.z / ${2 * Math.PI}) * ${2 * Math.PI};
      pose = length(back.xy) > uLongest ? now : now + back * (1.0 - uBlend);
    }
    vec2 share = aPosition;
    if ((flags & ${TRIANGLE}) != 0) share.y *= 1.0 - share.x;
    vKind = flags & 15;
    if (vKind >> ${FILL_SHIFT} == ${ROUNDED}) {
      vec2 size = max(vec2(length(first.zw), length(second.xy)), 1e-6);
      bool hard = image.x == 0.0 && pose.z == 0.0 && first.w == 0.0 && min(size.x, size.y) * abs(pose.w) >= uPixel;
      if (!hard) share += (share * 2.0 - 1.0) * uPixel / max(abs(pose.w), 1e-6) / size;
      vPlace = (share - 0.5) * size;
      vBounds = vec4(size / 2.0, hard ? -1.0 : image.x, image.y);
    } else {
      vec2 far = image.xy + image.zw + rest.xy;
      vPlace = image.xy + image.zw * share.x + rest.xy * share.y;
      vBounds = (flags & ${TRIANGLE}) != 0 ? vec4(0.0, 0.0, 1.0, 1.0) : vec4(min(image.xy, far), max(image.xy, far));
    }
    vec2 turn = pose.z == 0.0 ? vec2(1.0, 0.0) : vec2(cos(pose.z), sin(pose.z));
    vec2 corner = (first.xy + first.zw * share.x + second.xy * share.y) * pose.w;
    vec2 point = pose.xy + corner.x * turn + corner.y * vec2(-turn.y, turn.x);
    vec3 place = uProjectionMatrix * uWorldTransformMatrix * uTransformMatrix * vec3(point, 1.0);
    gl_Position = vec4(place.xy, 0.0, 1.0);
    vColor = vec4(vec3((ivec3(second.z) >> ivec3(16, 8, 0)) & 255) / 255.0, 1.0) * second.w;
  }`;

/** `read` keeps half a texel of the mipmap in use inside the frame, so that no neighbour's colour is mixed in. */
export const fragment = `#version 300 es
  precision highp float;
  ${IMAGES.map((name) => `uniform sampler2D ${name};`).join("")}
  in vec2 vPlace;
  flat in vec4 vBounds;
  flat in vec4 vColor;
  flat in int vKind;
  out vec4 color;
  vec4 read(sampler2D image, vec2 across, vec2 down) {
    vec2 size = vec2(textureSize(image, 0));
    float level = max(0.0, log2(max(length(across * size), length(down * size))));
    vec2 inset = min(exp2(ceil(level - 0.01)) * 0.5 / size, (vBounds.zw - vBounds.xy) * 0.5);
    return textureLod(image, clamp(vPlace, vBounds.xy + inset, vBounds.zw - inset), level);
  }
  float coverage(float pixel) {
    float radius = max(vBounds.z, 0.0);
    vec2 beyond = abs(vPlace) - vBounds.xy + radius;
    float gap = (radius > 0.0 ? length(max(beyond, 0.0)) + min(max(beyond.x, beyond.y), 0.0) : max(beyond.x, beyond.y)) - radius;
    float outer = vBounds.z < 0.0 ? 1.0 : clamp(0.5 - gap / pixel, 0.0, 1.0);
    float thin = min(1.0, 2.0 * min(vBounds.x, vBounds.y) / pixel);
    return min(outer, thin) - (vBounds.w > 0.0 ? min(outer, clamp(0.5 - (gap + vBounds.w) / pixel, 0.0, 1.0)) : 0.0);
  }
  void main() {
    vec2 across = dFdx(vPlace), down = dFdy(vPlace);
    int image = vKind & 3, fill = vKind >> ${FILL_SHIFT};
    if (fill == ${ROUNDED}) color = vec4(coverage(length(across)));
    ${IMAGES.map((name, index) => `else if (image == ${index}) color = read(${name}, across, down);`).join("")}
    color = (fill == ${SILHOUETTE} ? color.aaaa : color) * vColor;
  }`;
