import "./manual.css";
import { useEffect, type ReactNode } from "react";
import { manualAddress } from "../welcome/address";
import { contents, htmlOf, titleOf } from "./pages";

/** The pages of `docs/`, so that they can be read with no network. */
export default function Manual({ page }: { page: string }): ReactNode {
  useEffect(() => {
    document.title = `${titleOf(page) ?? "Manual"} · Questloom`;
    // The browser looked for the anchor before the page was there.
    document.getElementById(location.hash.slice(1))?.scrollIntoView();
  }, [page]);
  return (
    <div className="manual">
      <nav aria-label="Manual">
        <b className="row">
          <img src="./logo.svg" alt="" width={24} height={24} />
          Questloom's manual
        </b>
        {contents.map(({ heading, pages }) => (
          <section key={heading}>
            <h2>{heading}</h2>
            {pages.map((each) => (
              <a key={each} href={manualAddress(each)} aria-current={each === page && "page"}>
                {titleOf(each)}
              </a>
            ))}
          </section>
        ))}
      </nav>
      <main tabIndex={0}>
        <article dangerouslySetInnerHTML={{ __html: htmlOf(page) }} />
      </main>
    </div>
  );
}
