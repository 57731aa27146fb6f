// VS Code itself, as code-server builds it for a browser.
const { once } = require('node:events');
const fs = require('node:fs');
const net = require('node:net');
const path = require('node:path');
const readline = require('node:readline');
const { withPage } = require('../../hosts/support/browser.js');
const { withServer } = require('../../hosts/support/processes.js');
const { Project, temporaryFolder } = require('../../support/pack.js');

const SETTINGS = {
  // The flag --disable-telemetry does not reach the built-in extensions.
  'telemetry.telemetryLevel': 'off',
  'typescript.disableAutomaticTypeAcquisition': true,
  'json.schemaDownload.enable': false,
  'npm.fetchOnlinePackageInfo': false,
  'chat.disableAIFeatures': true,
  'editor.codeActionsOnSave': { 'source.organizeImports': 'explicit' },
  'editor.wordBasedSuggestions': 'off',
  'files.autoSave': 'off',
  'workbench.startupEditor': 'none',
};

function actionsOver(socket) {
  const answers = readline.createInterface({ input: socket })[Symbol.asyncIterator]();
  return async (...request) => {
    socket.write(`${JSON.stringify(request)}\n`);
    const { result, error } = JSON.parse((await answers.next()).value);
    if (error) throw new Error(error);
    return result;
  };
}

/** A proxy that hangs up, so that whatever else VS Code would fetch stays on this machine. */
async function startDeadEnd() {
  const server = net.createServer((socket) => socket.destroy()).unref();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `http://127.0.0.1:${server.address().port}`;
}

/** Opens `folder` with the extension installed. `use` gets a way to call the driver's actions, and the page. */
async function withVsCode(vsix, folder, use) {
  const home = new Project(temporaryFolder('home'));
  const proxy = await startDeadEnd();
  home.write({
    'data/User/settings.json': { ...SETTINGS, 'http.proxy': proxy },
    'config.yaml': 'auth: none\nbind-addr: 127.0.0.1:0\n',
  });
  const env = {
    HOME: home.folder,
    EXTENSIONS_GALLERY: '{}',
    DRIVER_SOCKET: home.path('driver.sock'),
    http_proxy: proxy,
    https_proxy: proxy,
  };
  const places = [
    '--config=config.yaml',
    `--user-data-dir=${home.path('data')}`,
    `--extensions-dir=${home.path('data/extensions')}`,
  ];
  fs.cpSync(path.join(__dirname, 'driver'), home.path('data/extensions/test.driver-1.0.0'), { recursive: true });
  home.run('code-server', [...places, '--install-extension', vsix], { env });

  const listener = net.createServer().listen(env.DRIVER_SOCKET);
  const flags = ['--disable-telemetry', '--disable-update-check', '--disable-workspace-trust'];
  await withServer(home, ['code-server', ...places, ...flags], env, (address) =>
    withPage(async (page) => {
      const connected = once(listener, 'connection', { signal: AbortSignal.timeout(120_000) });
      const [[socket]] = await Promise.all([connected, page.goto(`${address}/?folder=${folder}`)]);
      await use(actionsOver(socket), page).finally(() => socket.destroy());
    }),
  ).finally(() => listener.close());
}

module.exports = { withVsCode };
