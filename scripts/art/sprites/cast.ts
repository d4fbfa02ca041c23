import type { Person } from "./person";

const [FAIR, TAN, DARK] = ["cC", "Cn", "nB"];

/** Everyone who walks on two legs, by the name of their sprite sheet. */
export const cast: Readonly<Record<string, Person>> = {
  hero: { hair: ["short", "NnB"], outfit: ["tunic", "aU", "K"], trim: "Rr", skin: FAIR },
  elder: { hair: ["bun", "wlS"], outfit: ["dress", "Pp", "K"], trim: "Yo", skin: TAN },
  farmer: {
    hair: ["short", "oRr"],
    outfit: ["apron", "wl", "u"],
    trim: "YN",
    skin: FAIR,
    hat: "straw",
    bearded: true,
  },
  innkeeper: { hair: ["long", "YoR"], outfit: ["apron", "gF", "b"], trim: "wl", skin: FAIR },
  merchant: { hair: ["short", "sKK"], outfit: ["tunic", "Yo", "p"], trim: "Pp", skin: DARK, hat: "cap" },
  herbalist: { hair: ["long", "iPp"], outfit: ["dress", "Uu", "K"], trim: "gF", skin: FAIR, hat: "pointed" },
  guard: { hair: ["short", "nBb"], outfit: ["tunic", "lS", "K"], trim: "Rr", skin: TAN, hat: "helmet" },
  baker: { hair: ["bun", "BbK"], outfit: ["apron", "iR", "b"], trim: "wl", skin: DARK, hat: "toque" },
  fisher: {
    hair: ["short", "wlS"],
    outfit: ["tunic", "YN", "F"],
    trim: "Uu",
    skin: TAN,
    hat: "cap",
    bearded: true,
  },
  girl: { hair: ["pigtails", "eYo"], outfit: ["dress", "iR", "c"], trim: "Rr", skin: FAIR, child: true },
  boy: { hair: ["short", "sKk"], outfit: ["tunic", "hg", "B"], trim: "wl", skin: DARK, child: true },
  bard: { hair: ["long", "sKK"], outfit: ["tunic", "Rr", "K"], trim: "Gg", skin: TAN, hat: "cap" },
  hermit: { hair: ["balding", "wlS"], outfit: ["dress", "nB", "b"], trim: "yN", skin: FAIR, bearded: true },
};
