import { File, LoaderCircle, TriangleAlert } from "lucide-react";
import { Suspense, useEffect, type ReactNode } from "react";
import { useDoc, useProject, workspace } from "../store";
import { EmptyState, ErrorBoundary, notifyError } from "../ui";
import { viewsOf } from "./registry";
import { titleOf } from "./files";

export const Loading = (): ReactNode => (
  <div className="empty" role="progressbar" aria-label="Loading">
    <LoaderCircle className="spin" aria-hidden />
  </div>
);

export const useViews = (tab: string | undefined): ReturnType<typeof viewsOf> =>
  useProject(({ project }) => (tab === undefined ? undefined : viewsOf(tab, project.get(tab))));

/** One of the two views of a tab, kept from taking the rest of the editor down with it. */
export function TabContent({ tab, part }: { tab: string; part: "main" | "inspector" }): ReactNode {
  const View = useViews(tab)?.[part];
  if (!View) return part === "main" && <NoEditor path={tab} />;
  return (
    <ErrorBoundary key={tab} name={part === "main" ? titleOf(tab) : "The inspector"}>
      <Suspense fallback={<Loading />}>
        <View path={tab} />
      </Suspense>
    </ErrorBoundary>
  );
}

function NoEditor({ path }: { path: string }): ReactNode {
  const doc = useDoc(path);
  const unread = doc?.type === "unread";
  useEffect(() => {
    if (unread) workspace().load([path]).catch(notifyError);
  }, [path, unread]);

  if (unread) return <Loading />;
  if (doc?.type === "broken") {
    const text = `${doc.error.message}\n\nThe file has not been changed. Mend it in another program and it will open here.`;
    return <EmptyState icon={TriangleAlert} title="This file can't be read" text={text} />;
  }
  return <EmptyState icon={File} title={path} text="Questloom has no editor for this kind of file." />;
}
