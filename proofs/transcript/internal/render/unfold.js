
// Sub-steps are deflated markup until their line is first opened.
document.addEventListener("toggle", async event => {
  const parts = event.target.querySelector(":scope > [data-packed]");
  if (!parts || !event.target.open) return;
  const bytes = Uint8Array.from(atob(parts.dataset.packed), c => c.charCodeAt(0));
  delete parts.dataset.packed;
  parts.innerHTML = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate-raw"))).text();
}, true);
