import type { FileVersion } from "@questloom/project";
import { useState, type ReactNode } from "react";
import { iconOf } from "../shell";
import { useDoc } from "../store";
import { TextInput } from "../ui";
import { useChosen } from "./chosen";
import { describeReason, describeTime } from "./words";

const MOST_FILES = 200;

interface VersionListProps {
  /** Newest first. */
  versions: readonly FileVersion[];
  shown: FileVersion | undefined;
}

/** The files that have versions, the latest changed first. The one that is shown lists its own. */
export function VersionList({ versions, shown }: VersionListProps): ReactNode {
  const [filter, setFilter] = useState("");
  const paths = [...new Set(versions.map(({ path }) => path))].filter((path) =>
    path.toLowerCase().includes(filter.trim().toLowerCase()),
  );
  const listed = paths.filter((path, index) => index < MOST_FILES || path === shown?.path);
  return (
    <nav className="fill panel" aria-label="Earlier versions">
      <div className="tree-search">
        <TextInput
          type="search"
          label="Filter the history"
          placeholder="Filter"
          value={filter}
          onChange={setFilter}
        />
      </div>
      <div className="grow scroll history-files">
        {listed.map((path) => (
          <div key={path} role="group" aria-label={path}>
            <FileRow path={path} isOpen={path === shown?.path} />
            {path === shown?.path &&
              versions
                .filter((version) => version.path === path)
                .map((version) => (
                  <VersionRow key={version.copy.path} version={version} isShown={version === shown} />
                ))}
          </div>
        ))}
        {paths.length === 0 && <p className="padded muted">No file matches.</p>}
        {paths.length > listed.length && (
          <p className="padded muted">And {paths.length - listed.length} more. Type a name to find one.</p>
        )}
      </div>
    </nav>
  );
}

function FileRow({ path, isOpen }: { path: string; isOpen: boolean }): ReactNode {
  const doc = useDoc(path);
  const Icon = iconOf(path, doc);
  return (
    <button
      type="button"
      className="history-file row"
      title={path}
      aria-expanded={isOpen}
      onClick={() => useChosen.setState({ path, time: undefined })}
    >
      <Icon aria-hidden className="muted" />
      <span className="grow clip">{path}</span>
      {!doc && <span className="badge">Deleted</span>}
    </button>
  );
}

function VersionRow({
  version: { path, time, reason },
  isShown,
}: {
  version: FileVersion;
  isShown: boolean;
}): ReactNode {
  return (
    <button
      type="button"
      className="history-version"
      aria-current={isShown}
      onClick={() => useChosen.setState({ path, time })}
    >
      <span>{describeTime(time)}</span>
      <small className="muted">{describeReason(reason)}</small>
    </button>
  );
}
