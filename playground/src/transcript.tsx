// A claim's transcript, and its evidence to download.
import { useEffect, useMemo, useState } from "preact/hooks";
import { fromBase64 } from "./embedded";
import { Status, useJob } from "./job";
import { download } from "./keep";
import type { Detail, Format, Model } from "./protocol";
import type { Standing } from "./session";

const details: Record<Detail, string> = { fitting: "To fit", outline: "Outline", steps: "Steps", full: "Every step" };
const extensions: Record<Format, string> = { html: "html", latex: "tex", certificate: "cert" };

export function Transcript({ model, standing }: { model: Model; standing: Standing }) {
  const claim = standing.claim.name;
  const [detail, setDetail] = useState<Detail>("fitting");
  const page = useJob({ op: "evidence", model, claim, detail, format: "html" });

  // Without a base of its own, a link within the frame would lead to this page.
  const html = useMemo(
    () => page.value && new TextDecoder().decode(fromBase64(page.value)).replace("<head>", '<head><base href="about:srcdoc">'),
    [page.value]);

  const [wanted, setWanted] = useState<Format>();
  const file = useJob<"evidence">(wanted && { op: "evidence", model, claim, detail, format: wanted });
  useEffect(() => {
    if (!wanted || file.value === undefined) return;
    download(`${claim}.${extensions[wanted]}`, fromBase64(file.value));
    setWanted(undefined);
  }, [wanted, claim, file.value]);

  return (
    <div class="transcript">
      <div class="tools">
        <label>Detail <select value={detail} onChange={event => setDetail(event.currentTarget.value as Detail)}>
          {Object.entries(details).map(([value, label]) => <option value={value}>{label}</option>)}
        </select></label>
        <span class="grow" />
        <button type="button" class="download" onClick={() => setWanted("html")}>HTML</button>
        <button type="button" class="download" onClick={() => setWanted("latex")}>LaTeX</button>
        <button type="button" class="download" disabled={standing.verdict?.verdict !== "proved"} onClick={() => setWanted("certificate")}
          title="With the model, it lets aptc check replay the proof">Certificate</button>
      </div>
      <Status job={file} doing="Writing the file" />
      <Status job={page} doing="Writing the transcript" />
      {html && <iframe title={`The transcript of ${claim}`} sandbox="allow-scripts" srcdoc={html} />}
    </div>
  );
}
