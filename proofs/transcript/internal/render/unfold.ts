// Sub-steps are deflated markup until their line is first opened.
// The page holds this file as it is, so its types must all be inferred.
document.addEventListener("toggle", async event => {
  const line = event.target;
  if (!(line instanceof HTMLDetailsElement) || !line.open) return;
  const parts = line.querySelector(":scope > [data-packed]");
  if (!parts) return;
  const bytes = Uint8Array.from(atob(parts.getAttribute("data-packed") ?? ""), c => c.charCodeAt(0));
  parts.removeAttribute("data-packed");
  parts.innerHTML = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate-raw"))).text();
}, true);
