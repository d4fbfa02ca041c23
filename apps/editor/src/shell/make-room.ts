import { useView } from "../store";

/** Below this width, the tree and a panel at the side would leave a map too little room. */
const ROOMY_WINDOW = 1400;

/** In a narrow window, folds the tree away while a panel is open at the side. Returns how to stop. */
export function foldTreeForSidePanel(): () => void {
  let isFolded = false;
  const unfold = (): void => void (isFolded && useView.setState({ showTree: true }));
  const unsubscribe = useView.subscribe(({ docks, showTree }, before) => {
    if (showTree !== before.showTree) isFolded = false;
    if (docks.side === before.docks.side) return;
    if (docks.side === undefined) unfold();
    else if (showTree && innerWidth < ROOMY_WINDOW) {
      useView.setState({ showTree: false });
      isFolded = true;
    }
  });
  // Whether the tree shows is remembered, and this is not the user's choice.
  addEventListener("pagehide", unfold);
  return () => {
    unfold();
    unsubscribe();
    removeEventListener("pagehide", unfold);
  };
}
