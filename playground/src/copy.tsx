import { useEffect, useState } from "preact/hooks";

/** A button that copies text, or shows it if the browser keeps its clipboard to itself. */
export function Copy({ label, text }: { label: string; text(): Promise<string> }) {
  const [copied, setCopied] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setCopied(false), copied ? 2000 : 0);
    return () => clearTimeout(timer);
  }, [copied]);
  const copy = async () => {
    const made = await text();
    try {
      await navigator.clipboard.writeText(made);
      setCopied(true);
    } catch {
      prompt("Copy this:", made);
    }
  };
  return <button type="button" aria-live="polite" onClick={copy}>{copied ? "Copied" : label}</button>;
}
