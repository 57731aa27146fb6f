// An extension through which a test acts in VS Code. It connects to the socket that DRIVER_SOCKET names.
const net = require('node:net');
const readline = require('node:readline');
const vscode = require('vscode');

const run = vscode.commands.executeCommand;
const uriOf = (name) => vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, name);
const shown = () => vscode.window.activeTextEditor.document;
/** Asks a provider about the place just after `text`. */
const askAfter = (command, text, ...rest) =>
  run(command, shown().uri, shown().positionAt(shown().getText().indexOf(text) + text.length), ...rest);

const ACTIONS = {
  run: async (...args) => void (await run(...args)),
  open: async (name) => void (await vscode.window.showTextDocument(uriOf(name))),
  text: () => shown().getText(),
  replace(text) {
    const all = new vscode.Range(0, 0, shown().lineCount, 0);
    return vscode.window.activeTextEditor.edit((builder) => builder.replace(all, text));
  },
  problems: () => vscode.languages.getDiagnostics(shown().uri).map(({ range }) => shown().getText(range)),
  hovers: async (text) =>
    (await askAfter('vscode.executeHoverProvider', text)).map(({ contents }) => contents[0].value),
  completions: async (text) =>
    (await askAfter('vscode.executeCompletionItemProvider', text)).items
      .filter(({ kind }) => kind !== vscode.CompletionItemKind.Snippet)
      .map(({ label }) => label.label ?? label),
  definitions: async (text) =>
    (await askAfter('vscode.executeDefinitionProvider', text)).map(({ uri, targetUri = uri }) =>
      vscode.workspace.asRelativePath(targetUri),
    ),
  rename: async (text, name) =>
    vscode.workspace.applyEdit(await askAfter('vscode.executeDocumentRenameProvider', text, name)),
};

exports.activate = () => {
  const socket = net.connect(process.env.DRIVER_SOCKET);
  readline.createInterface({ input: socket }).on('line', async (line) => {
    const [action, ...args] = JSON.parse(line);
    try {
      socket.write(`${JSON.stringify({ result: await ACTIONS[action](...args) })}\n`);
    } catch (error) {
      socket.write(`${JSON.stringify({ error: String(error) })}\n`);
    }
  });
};
