// The lines of the manual, in the editors that they are for.
const fs = require('node:fs');
const path = require('node:path');
const { eventually } = require('../../hosts/support/browser.js');
const { cleanUp, temporaryFolder } = require('../../support/pack.js');
const { DATA, IMPORTS } = require('../../typing/support/editing.js');
const { projectWith, writeFolder } = require('../../typing/support/project.js');

jest.setTimeout(600_000);
afterAll(cleanUp);

const MANUAL = fs.readFileSync(path.join(__dirname, '../../../docs/typescript.md'), 'utf8');
const linesIn = (language) => MANUAL.split(`\`\`\`${language}\n`)[1].split('```')[0];

test.each([
  ['Neovim', 'nvim -u init.lua', ':lua vim.diagnostic.config({ virtual_lines = true })'],
  ['Helix', 'hx', ':set inline-diagnostics.other-lines error'],
])('%s shows a typo in a query', async (_, command, showErrors) => {
  const project = projectWith('7');
  const main = `${IMPORTS}oql\`from o in orders select o.totl\`;\n`;
  writeFolder('app', { 'data.ts': DATA, 'main.ts': main }, { module: 'preserve' });
  project.write({ 'init.lua': linesIn('lua'), '.helix/languages.toml': linesIn('toml') });
  const home = temporaryFolder('home');
  const tmux = (...args) => project.run('tmux', ['-S', path.join(home, 'tmux'), ...args], { env: { HOME: home } });
  const expectOnScreen = (text) => eventually(() => expect(tmux('capture-pane', '-p')).toContain(text));
  tmux('new-session', '-d', '-x', '200', `${command} app/main.ts`);
  try {
    await expectOnScreen('o.totl');
    tmux('send-keys', showErrors, 'Enter');
    await expectOnScreen("Did you mean 'total'?");
  } finally {
    tmux('kill-server');
  }
});
