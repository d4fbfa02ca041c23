import type { MountedGame } from "@questloom/runtime";

/** Shows the button on the title screen and in menus, where it is in the way of nothing. */
export function offerFullScreen(button: HTMLElement, game: MountedGame): void {
  if (!document.fullscreenEnabled) return;
  const show = (): void => void button.toggleAttribute("hidden", !game.session.paused);
  game.session.subscribe(show);
  show();
  button.onclick = () => {
    void (document.fullscreenElement
      ? document.exitFullscreen()
      : document.documentElement.requestFullscreen());
    game.focus();
  };
}
