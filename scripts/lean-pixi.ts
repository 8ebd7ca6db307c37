// pixi.js registers all of its features on import, so a bundler keeps them. These edits take the ones
// that the toolkit never uses off its lists. They are for a program that does not import pixi.js itself.
import type { Plugin } from "vite";

type Edit = readonly [RegExp, string?];

/** Takes classes off a list of extensions. */
const unlist = (...names: string[]): Edit[] =>
  names.map((name) => [new RegExp(`(?<![{\\w] ?)${name},|,\\s+${name}(?=\\s*[\\])])`)]);
const unpatch = (...names: string[]): Edit[] =>
  names.map((name) => [new RegExp(`Object\\.assign\\(${name}\\.prototype[^;]*;`)]);

/** By file, within pixi.js/lib and without its extension. */
const EDITS: Readonly<Record<string, readonly Edit[]>> = {
  // Sheets, masks, video, Graphics and reading pixels back.
  "spritesheet/init": [[/extensions\.add\(.*/]],
  "rendering/init": unlist("AlphaMask", "ColorMask", "StencilMask", "VideoSource"),
  "rendering/renderers/shared/system/SharedSystems": unlist(
    "AlphaMaskPipe",
    "StencilMaskPipe",
    "ExtractSystem",
    "GenerateTextureSystem",
    "HelloSystem",
  ),
  "rendering/renderers/canvas/CanvasRenderer": unlist("AlphaMaskPipe", "CanvasGraphicsAdaptor"),
  "rendering/renderers/gl/WebGLRenderer": unlist(
    "GlGraphicsAdaptor",
    "GlStencilSystem",
    "GlUboSystem",
  ),
  // Particles and uniform buffers, and the generators of code that unsafe-eval replaces.
  "unsafe-eval/init": unpatch("UboSystem", "GlUboSystem", "GpuUboSystem", "ParticleBuffer"),
  "rendering/renderers/gl/shader/GlShaderSystem": [[/return generateShaderSyncCode\(.*/]],
  "rendering/renderers/gl/shader/GlUniformGroupSystem": [[/return generateUniformsSync\(.*/]],
  // WebGPU.
  "rendering/renderers/autoDetectRenderer": [[/rendererType === "webgpu" && .*\(\)/, "false"]],
  "rendering/renderers/shared/shader/Shader": [[/gpuProgram = GpuProgram\.from\(gpu\);/]],
  "rendering/batcher/shared/DefaultShader": [[/(?<=const gpuProgram = )[^;]*/, "undefined"]],
};

function edit(file: string, code: string): string {
  return EDITS[file].reduce((text, [pattern, replacement = ""]) => {
    if (pattern.test(text)) return text.replace(pattern, replacement);
    throw new Error(`pixi.js has changed: ${file} has no ${pattern}. Mend scripts/lean-pixi.ts`);
  }, code);
}

/** Applies to a build whose root is `root`. */
export function leanPixi(root: string): Plugin {
  return {
    name: "lean-pixi",
    apply: (config, { command }) => command === "build" && config.root === root,
    transform(code, id) {
      const file = /\/pixi\.js\/lib\/(.*)\.mjs$/.exec(id)?.[1] ?? "";
      return Object.hasOwn(EDITS, file) ? { code: edit(file, code), map: null } : undefined;
    },
  };
}
