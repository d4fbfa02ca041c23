import { useQuery } from "@tanstack/react-query";
import { CircleAlert } from "lucide-react";
import { lazy, Suspense, type ReactNode } from "react";
import { useProject, workspace } from "../store";
import { Button, Modal, notify, notifyError, showModal } from "../ui";
import { showHistory } from "./chosen";

const Comparison = lazy(async () => ({ default: (await import("./Comparison")).Comparison }));

/** A bar across the window while edits are not reaching the disk, with what to do about it. */
export function SaveProblem(): ReactNode {
  const { state, message, onlyInMemory, conflicts } = useProject(({ status }) => status);
  const [path] = conflicts;
  if (state !== "failed" && path === undefined) return null;
  return (
    <div role="alert" className="banner row">
      <CircleAlert className="danger" aria-hidden />
      {path === undefined ? (
        <span>
          {message} Your edits are kept in this{" "}
          {onlyInMemory ? "tab only, so leave it open. They" : "browser, and"} will be saved as soon as they
          can be.
        </span>
      ) : (
        <>
          <span>
            <b>{path}</b> was changed by another program or tab while you were editing it.
            {conflicts.length > 1 && ` This is the first of ${conflicts.length} such files.`}
          </span>
          <Button small onClick={() => showModal((close) => <ConflictDialog path={path} close={close} />)}>
            Compare…
          </Button>
          <Choices path={path} small />
        </>
      )}
    </div>
  );
}

async function choose(path: string, side: "mine" | "theirs"): Promise<void> {
  await workspace().resolveConflict(path, side);
  notify("The version that you did not choose is in the file's history.", {
    action: { label: "Show", run: () => showHistory(path) },
  });
}

function Choices({
  path,
  small,
  onChosen,
}: {
  path: string;
  small?: boolean;
  onChosen?: () => void;
}): ReactNode {
  return (
    <>
      <Button small={small} onClick={() => choose(path, "mine").then(onChosen, notifyError)}>
        Keep my version
      </Button>
      <Button small={small} onClick={() => choose(path, "theirs").then(onChosen, notifyError)}>
        Take the other version
      </Button>
    </>
  );
}

function ConflictDialog({ path, close }: { path: string; close: () => void }): ReactNode {
  const { data, error } = useQuery({
    queryKey: ["conflict", path],
    queryFn: async () => ({
      mine: workspace().project.has(path) ? await workspace().readAsset(path) : undefined,
      theirs: await workspace().readSaved(path),
    }),
    gcTime: 0,
  });
  return (
    <Modal title={`Two versions of ${path}`} width={860} footer={<Choices path={path} onChosen={close} />}>
      {error && <p className="danger">{error.message}</p>}
      <Suspense>
        {data && (
          <Comparison
            path={path}
            from={{ title: "The other version", bytes: data.theirs }}
            to={{ title: "My version", bytes: data.mine }}
          />
        )}
      </Suspense>
    </Modal>
  );
}
