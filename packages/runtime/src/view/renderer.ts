import { canvasRenderer } from "./canvas";
import type { Renderer } from "./sprite-list";

export type RendererChoice = Renderer["name"];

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
  if (choice ? choice === "webgl" : (hardware ??= hasHardwareWebGl())) {
    try {
      return await (await import("./webgl")).webGlRenderer();
    } catch (error) {
      console.warn("WebGL failed to start, so the game is drawn without it.", error);
    }
  }
  return canvasRenderer();
}
