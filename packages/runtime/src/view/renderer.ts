import { CanvasRenderer, type Renderer } from "pixi.js";
// Despite its name, this lets Pixi run where a page's security policy forbids eval.
import "pixi.js/unsafe-eval";

export type RendererChoice = "webgl" | "canvas";

let hardware: boolean | undefined;

/** WebGL drawn in software is several times slower than a 2D canvas. */
function hasHardwareWebGl() {
  const gl = document.createElement("canvas").getContext("webgl2", { failIfMajorPerformanceCaveat: true });
  if (!gl) return false;
  const details = gl.getExtension("WEBGL_debug_renderer_info");
  const name = String(gl.getParameter(details?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER));
  gl.getExtension("WEBGL_lose_context")?.loseContext();
  return !/swiftshader|llvmpipe|softpipe|software|basic render/i.test(name);
}

export async function createRenderer(choice?: RendererChoice): Promise<Renderer> {
  const options = { width: 1, height: 1, antialias: false, skipExtensionImports: true };
  if (choice ? choice === "webgl" : (hardware ??= hasHardwareWebGl())) {
    try {
      const renderer = new (await import("./webgl")).WebGLRenderer();
      await renderer.init(options);
      return renderer;
    } catch (error) {
      console.warn("WebGL failed to start, so the game is drawn without it.", error);
    }
  }
  const renderer = new CanvasRenderer();
  await renderer.init(options);
  return renderer;
}
