import {
  importLibgdx,
  readLibgdxGame,
  readLibgdxHints,
  SETTINGS_PATH,
  type ImportQuestion,
  type LibgdxGame,
  type LibgdxHints,
  type LibgdxImport,
} from "@questloom/project";
import { CircleCheck, Download, FolderOpen, Play, Upload } from "lucide-react";
import { useState, type ReactNode } from "react";
import { counted } from "../references";
import { runCommand } from "../shell";
import { currentContent, currentProject, edit, openTab, workspace } from "../store";
import { Button, chooseFile, download, messageOf, Modal } from "../ui";
import { chooseFolder } from "./choose-folder";
import "./import.css";
import { Questions } from "./Questions";
import { Counts, Lines, Report } from "./Report";

type Stage =
  | { readonly type: "choosing" }
  | { readonly type: "asking"; readonly game: LibgdxGame; readonly draft: LibgdxImport }
  | { readonly type: "done"; readonly result: LibgdxImport };

const FRAME = { title: "Import a libGDX game", width: 640 };

const withAnswer = (hints: LibgdxHints, { topic, key }: ImportQuestion, answer: string): LibgdxHints => ({
  ...hints,
  [topic]: { ...hints[topic], [key]: answer },
});

/** Every answer, the guessed ones too, as `--hints` takes them. */
function saveAnswers({ questions }: LibgdxImport, hints: LibgdxHints): void {
  const all = questions.reduce<LibgdxHints>(
    (answers, each) => withAnswer(answers, each, hints[each.topic]?.[each.key] ?? each.answer),
    {},
  );
  download("hints.json", `${JSON.stringify(all, null, 2)}\n`);
}

async function convert(game: LibgdxGame, hints: LibgdxHints): Promise<LibgdxImport> {
  await workspace().whenLoaded();
  return importLibgdx(game, hints, currentProject());
}

export function ImportWizard({ close }: { close: () => void }): ReactNode {
  const [stage, setStage] = useState<Stage>({ type: "choosing" });
  const [hints, setHints] = useState<LibgdxHints>({});
  const [isBusy, setBusy] = useState(false);
  const [error, setError] = useState<unknown>();
  const working = (work: () => Promise<void>) => (): void => {
    setBusy(true);
    setError(undefined);
    void work()
      .catch(setError)
      .finally(() => setBusy(false));
  };
  const failure = error !== undefined && (
    <p className="danger" role="alert">
      {messageOf(error)}
    </p>
  );

  if (stage.type === "choosing") {
    const choose = working(async () => {
      const folder = await chooseFolder();
      const game = folder && (await readLibgdxGame(folder));
      if (game) setStage({ type: "asking", game, draft: await convert(game, {}) });
    });
    return (
      <Modal
        {...FRAME}
        footer={
          <Button autoFocus look="primary" icon={FolderOpen} disabled={isBusy} onClick={choose}>
            {isBusy ? "Reading…" : "Choose the folder"}
          </Button>
        }
      >
        <p>
          Bring a game made with <i>Mastering LibGDX Game Development</i> into this project: its maps,
          characters, conversations, quests, items, monsters, particles and music.
        </p>
        <p className="muted">
          Choose its assets folder, often <code>core/assets</code> or <code>android/assets</code>. It is only
          read. Your browser may call this an upload, but nothing leaves your computer.
        </p>
        {failure}
      </Modal>
    );
  }

  if (stage.type === "done") {
    const play = (): void => {
      close();
      runCommand("play.start");
    };
    const footer = (
      <>
        <Button onClick={close}>Done</Button>
        <Button autoFocus look="primary" icon={Play} onClick={play}>
          Play it
        </Button>
      </>
    );
    return (
      <Modal {...FRAME} footer={footer}>
        <p className="row" role="status">
          <CircleCheck className="libgdx-done" aria-hidden />
          <b>{currentContent().settings.title} is imported</b>
          <span className="muted">One Undo takes it all back.</span>
        </p>
        <Report {...stage.result} />
      </Modal>
    );
  }

  const { game, draft } = stage;
  const finish = working(async () => {
    const result = await convert(game, hints);
    edit("Import a libGDX game", result.changes);
    const { map } = currentContent().settings.start;
    if (result.changes.has(map)) openTab(map);
    setStage({ type: "done", result });
  });
  const loadAnswers = working(async () => {
    const file = await chooseFile(".json");
    if (!file) return;
    const loaded = await convert(game, readLibgdxHints(new Uint8Array(await file.arrayBuffer()), file.name));
    setHints(
      loaded.questions.reduce<LibgdxHints>((answers, each) => withAnswer(answers, each, each.answer), {}),
    );
    setStage({ ...stage, draft: loaded });
  });
  const project = currentProject();
  const replaced = [...draft.changes.keys()].filter((path) => path !== SETTINGS_PATH && project.has(path));
  const footer = (
    <span className="row grow">
      <Button look="ghost" icon={Upload} onClick={loadAnswers}>
        Load answers
      </Button>
      <Button look="ghost" icon={Download} onClick={() => saveAnswers(draft, hints)}>
        Save answers
      </Button>
    </span>
  );
  return (
    <Modal {...FRAME} footer={footer} action={{ label: "Import", disabled: isBusy, run: finish }}>
      <Counts label="Found" counts={draft.counts} />
      <p className="muted">
        Some things are only in the game's Java. These are guesses: change what is wrong, now or later in the
        editor.
      </p>
      {project.size > 1 && (
        <p className="warning">
          This project has {counted(project.size, "file")} already. Its title, start and rules will become the
          imported game's.
        </p>
      )}
      <Lines heading="Files that will be replaced" lines={replaced} />
      <Questions
        questions={draft.questions}
        hints={hints}
        onAnswer={(question, answer) => setHints(withAnswer(hints, question, answer))}
      />
      {failure}
    </Modal>
  );
}
