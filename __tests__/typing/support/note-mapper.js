// A content mapper for TypeScript 7. A `.note` file is TypeScript, which it moves down a line.
const { createMessageConnection } = require('vscode-languageserver/node');

const HEADER = '// A note\n';
const connection = createMessageConnection(process.stdin, process.stdout);
connection.onRequest('initialize', () => ({ positionEncoding: 'utf-16', diagnosticSource: 'note' }));
connection.onRequest('transform', ({ content }) => ({
  text: HEADER + content,
  extension: '.ts',
  mappings: [[HEADER.length, content.length, 0, content.length, 0]],
}));
connection.onRequest(() => ({}));
connection.listen();
