// Its own module, so that only machines with a graphics card download it.
export { WebGLRenderer } from "pixi.js";
