import { docFromBytes, type FileVersion } from "@questloom/project";
import { useQuery } from "@tanstack/react-query";
import { ArchiveRestore, History, TriangleAlert } from "lucide-react";
import { useEffect, type ReactNode } from "react";
import { titleOf } from "../shell";
import { edit, reveal, revisionOf, useDoc, useHint, useProject, workspace } from "../store";
import { Button, EmptyState, notify, notifyError, Toolbar } from "../ui";
import { HISTORY_PAGE, useChosen } from "./chosen";
import { Comparison } from "./Comparison";
import { VersionList } from "./VersionList";
import { describeReason, describeTime } from "./words";

/** The versions, listed again whenever saving has caught up with the project. */
function useVersions(): { data?: readonly FileVersion[]; error: Error | null } {
  const { data, error, refetch } = useQuery({
    queryKey: ["history"],
    queryFn: () => workspace().history.list(),
    gcTime: 0,
  });
  useEffect(
    () => useProject.subscribe(({ status }) => status.state !== "saving" && void refetch()),
    [refetch],
  );
  return { data, error };
}

export default function HistoryPage(): ReactNode {
  const { data: versions, error } = useVersions();
  const { path = versions?.[0]?.path, time } = useChosen();
  const exists = useDoc(path ?? "") !== undefined;
  useHint("Recent versions are kept on this computer, outside git. Restoring one can be undone.");
  if (!versions)
    return (
      error && <EmptyState icon={TriangleAlert} title="The history can't be read" text={error.message} />
    );
  if (versions.length === 0) {
    const text =
      "As you edit, recent versions of each file are kept here, and so are the files that you delete.";
    return <EmptyState icon={History} title="No earlier versions yet" text={text} />;
  }
  const ofFile = versions.filter((each) => each.path === path);
  // The newest is mostly the file as it is now, which there is no call to look at.
  const usual = exists && ofFile[0]?.reason === "edited" ? (ofFile[1] ?? ofFile[0]) : ofFile[0];
  const shown = ofFile.find((each) => each.time === time) ?? usual;
  return (
    <div className="history-page grow">
      <VersionList versions={versions} shown={shown} />
      {shown ? (
        <VersionView key={shown.copy.path} version={shown} />
      ) : (
        <EmptyState
          icon={History}
          title={`No earlier versions of “${titleOf(path ?? "")}”`}
          text="It has not been changed here lately."
        />
      )}
    </div>
  );
}

async function restore({ path, time }: FileVersion, bytes: Uint8Array): Promise<void> {
  useChosen.setState({ path, time });
  const changes = new Map([[path, await docFromBytes(path, bytes)]]);
  edit(`Restore ${titleOf(path)}`, changes, { place: { file: HISTORY_PAGE }, bytes: bytes.length });
  notify(`Restored ${path}`, { action: { label: "Open", run: () => reveal({ file: path }) } });
}

function VersionView({ version }: { version: FileVersion }): ReactNode {
  const { path, time, reason, copy } = version;
  const doc = useDoc(path);
  const { data, error } = useQuery({
    queryKey: ["history", copy.path, revisionOf(doc)],
    queryFn: async () => ({
      kept: await workspace().history.read(version),
      now: doc && (await workspace().readAsset(path)),
    }),
    gcTime: 0,
  });
  return (
    <section className="fill" aria-label="Version">
      <Toolbar label="Version">
        <span className="grow clip">
          <b>{path}</b>
          <span className="muted">
            {" "}
            · {describeTime(time)} · {describeReason(reason)}
          </span>
        </span>
        <Button
          look="primary"
          icon={ArchiveRestore}
          disabled={!data}
          onClick={() => data && restore(version, data.kept).catch(notifyError)}
        >
          Restore this version
        </Button>
      </Toolbar>
      {error && <EmptyState icon={TriangleAlert} title="This version can't be read" text={error.message} />}
      {data && (
        <Comparison
          path={path}
          from={{ title: "Now", bytes: data.now }}
          to={{ title: "This version", bytes: data.kept }}
        />
      )}
    </section>
  );
}
