// Starts "aptc lsp" for the models that are open, and again when its settings change.
import { commands, type ExtensionContext, window, workspace } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";

export function activate(context: ExtensionContext): Promise<void> {
  const imports = workspace.createFileSystemWatcher("**/*.{aptc,aut,mcrl2}");
  const log = window.createOutputChannel("APTC", { log: true });
  const restart = () =>
    replaceClient(() => {
      const settings = workspace.getConfiguration("aptc");
      return new LanguageClient(
        "aptc",
        "APTC",
        { command: settings.get("path", "aptc"), args: ["lsp", ...settings.get<string[]>("arguments", [])] },
        {
          documentSelector: ["file", "untitled"].map((scheme) => ({ scheme, language: "aptc" })),
          synchronize: { fileEvents: imports },
          outputChannel: log,
        },
      );
    });
  context.subscriptions.push(
    imports,
    log,
    commands.registerCommand("aptc.restart", restart),
    workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("aptc") && restart()),
  );
  return restart();
}

export function deactivate(): Promise<void> {
  return replaceClient(() => undefined);
}

let running: Promise<LanguageClient | undefined> = Promise.resolve(undefined);

// Each replacement waits for the one before it, so there are never two servers.
async function replaceClient(create: () => LanguageClient | undefined): Promise<void> {
  running = running.then(async (old) => {
    await old?.dispose().catch(() => {}); // one that has crashed cannot be asked to stop
    const client = create();
    try {
      await client?.start();
      return client;
    } catch {
      window.showErrorMessage('Cannot start "aptc lsp". Install aptc, or check the settings aptc.path and aptc.arguments.');
      return undefined;
    }
  });
  await running;
}
