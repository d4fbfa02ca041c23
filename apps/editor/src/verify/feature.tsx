import { ShieldCheck } from "lucide-react";
import { showPanel, type Feature } from "../shell";
import { cancelProof, PANEL, startProof } from "./prover";
import { ProverPanel } from "./ProverPanel";

export const feature: Feature = {
  commands: [
    {
      id: "play.verify",
      title: "Prove the game can be finished",
      icon: ShieldCheck,
      keys: ["Shift+F8"],
      anywhere: true,
      menu: "Play/8 prover",
      run(): Promise<void> {
        showPanel(PANEL);
        return startProof();
      },
    },
  ],
  panels: [{ id: PANEL, title: "Prover", icon: ShieldCheck, dock: "bottom", component: ProverPanel }],
  start: () => cancelProof,
};
