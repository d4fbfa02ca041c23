import { ExportRefused, formatSize } from "@questloom/project";
import { Boxes, CircleCheck, Download, ExternalLink, FileCode, Globe } from "lucide-react";
import { useState, type ReactNode } from "react";
import { counted, problemResult, ResultList } from "../references";
import { Button, download, messageOf, Modal } from "../ui";
import "./export.css";
import { useLastExport } from "./last-export";
import { runExport, type ExportChoice, type FinishedExport } from "./run-export";

const targets = [
  {
    id: "web",
    icon: Globe,
    title: "Web game",
    text: "The finished game, for itch.io or any web host.",
    next: "Upload the zip to itch.io as an HTML game, or unpack it on any web host. After one visit it also plays offline.",
  },
  {
    id: "page",
    icon: FileCode,
    title: "Single file",
    text: "The whole game in one HTML file, which runs from a double-click.",
    next: "Send the file to anyone. It needs no server and no network.",
  },
  {
    id: "bundle",
    icon: Boxes,
    title: "Content bundle",
    text: "Maps, story, data and art, for a programmer's own engine.",
    next: "Start from manifest.json, which lists every file.",
  },
] as const;

type Stage =
  | { readonly type: "choosing"; readonly error?: unknown }
  | { readonly type: "working"; readonly step: string; readonly fraction: number }
  | { readonly type: "done"; readonly result: FinishedExport };

const isZip = ({ fileName }: FinishedExport): boolean => fileName.endsWith(".zip");

function Failure({ error, close }: { error: unknown; close: () => void }): ReactNode {
  return (
    <>
      <p className="danger" role="alert">
        {messageOf(error)}
      </p>
      {error instanceof ExportRefused && (
        <div className="results-box">
          <ResultList label="Errors" results={error.problems.map(problemResult)} onOpen={close} />
        </div>
      )}
    </>
  );
}

function Summary({ result, next }: { result: FinishedExport; next?: string }): ReactNode {
  const { files, sizes, leftOut, bytes, fileName } = result;
  return (
    <>
      <p className="row" role="status">
        <CircleCheck className="export-done" aria-hidden />
        <b className="clip">{fileName} is ready</b>
        <span className="muted">
          {isZip(result)
            ? `${counted(files.size, "file")}, ${formatSize(bytes.length)} zipped`
            : formatSize(bytes.length)}
        </span>
      </p>
      <table className="export-sizes" aria-label="Sizes before packing">
        <tbody>
          {sizes.map(({ label, bytes }) => (
            <tr key={label}>
              <th scope="row">{label}</th>
              <td>
                <div style={{ width: `${(100 * bytes) / (sizes[0]?.bytes ?? 1)}%` }} />
              </td>
              <td>{formatSize(bytes)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {leftOut.length > 0 && (
        <p className="warning">Left out, since nothing leads there: {leftOut.join(", ")}</p>
      )}
      <p className="muted">{next}</p>
    </>
  );
}

export function ExportDialog({ close }: { close: () => void }): ReactNode {
  const [target, setTarget] = useState<ExportChoice>("web");
  const [stage, setStage] = useState<Stage>({ type: "choosing" });
  const start = (): void =>
    void runExport(target, (step, fraction) => setStage({ type: "working", step, fraction })).then(
      (result) => {
        useLastExport.setState({ fileName: result.fileName });
        setStage({ type: "done", result });
      },
      (error: unknown) => setStage({ type: "choosing", error }),
    );

  if (stage.type === "done") {
    const { play, bytes, fileName } = stage.result;
    return (
      <Modal
        title="Export"
        width={620}
        footer={
          <>
            {play && (
              <Button icon={ExternalLink} onClick={play}>
                Open the game
              </Button>
            )}
            <Button autoFocus look="primary" icon={Download} onClick={() => download(fileName, bytes)}>
              {isZip(stage.result) ? "Download zip" : "Download file"}
            </Button>
          </>
        }
      >
        <Summary result={stage.result} next={targets.find(({ id }) => id === target)?.next} />
      </Modal>
    );
  }
  return (
    <Modal
      title="Export"
      width={620}
      action={{ label: "Export", disabled: stage.type === "working", run: start }}
    >
      <fieldset className="export-targets" aria-label="What to export" disabled={stage.type === "working"}>
        {targets.map(({ id, icon: Icon, title, text }) => (
          <label key={id}>
            <span className="row">
              <Icon aria-hidden />
              <b className="grow">{title}</b>
              <input
                type="radio"
                name="target"
                aria-label={title}
                checked={id === target}
                onChange={() => setTarget(id)}
              />
            </span>
            <span className="muted">{text}</span>
          </label>
        ))}
      </fieldset>
      {stage.type === "working" && (
        <label className="column muted">
          {stage.step}…
          <progress className="export-progress" value={stage.fraction} />
        </label>
      )}
      {stage.type === "choosing" && stage.error !== undefined && (
        <Failure error={stage.error} close={close} />
      )}
    </Modal>
  );
}
