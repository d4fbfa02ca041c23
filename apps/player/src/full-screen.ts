import { wordingOf, type MountedGame } from "@questloom/runtime";

/** Shows the button on the title screen and in menus, where it is in the way of nothing. */
export function offerFullScreen(button: HTMLElement, game: MountedGame): void {
  if (!document.fullscreenEnabled) return;
  const { say } = wordingOf(game.session);
  function show(): void {
    button.toggleAttribute("hidden", !game.session.paused);
    if (game.session.paused) button.title = button.ariaLabel = say("fullScreen");
  }
  game.session.subscribe(show);
  show();
  button.onclick = () => {
    void (document.fullscreenElement
      ? document.exitFullscreen()
      : document.documentElement.requestFullscreen());
    game.focus();
  };
}
