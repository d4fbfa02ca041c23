import { serverHome, serverStore } from "@questloom/project";
import { showModal } from "../ui";
import { FolderChooser, type FolderQuestion } from "./FolderChooser";
import type { Home, OpenProject } from "./home";
import type { Host } from "./site";

const server = serverHome();

const opened = (id: string): OpenProject => ({ id, connect: () => server.storeOf(id) });

const askForFolder = (question: FolderQuestion): Promise<string | undefined> =>
  showModal<string>((close) => <FolderChooser {...question} browse={server.browse} close={close} />);

/** Projects in folders, through the local server. */
export const servedHome = ({ project: own, usualParent = "" }: Host): Home => ({
  async addressed(id) {
    if (id !== undefined) return opened(id);
    return own === undefined ? undefined : { id: own, connect: serverStore };
  },
  recent: async () =>
    (await server.recent()).map(({ id, title, folder, openedAt }) => ({
      id,
      title,
      place: folder,
      openedAt,
      open: () => server.open(folder).then(opened),
      forget: () => server.forget(id),
    })),
  sample: () => server.openSample().then(opened),
  create: (plan) => server.create(plan).then(opened),
  parents: { usual: usualParent, choose: (from) => askForFolder({ from, purpose: "parent" }) },
  async chooseFolder() {
    const folder = await askForFolder({ from: usualParent, purpose: "open" });
    return folder === undefined ? undefined : opened(await server.open(folder));
  },
});
