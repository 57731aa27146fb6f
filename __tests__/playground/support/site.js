// Builds and serves the page with the scripts of `npm run playground`.
const { execFileSync, spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');

const script = (name) => path.join(__dirname, '../../../playground', name);

async function startSite() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'oql-playground-'));
  execFileSync(process.execPath, [script('build.js'), folder]);
  const server = spawn(process.execPath, [script('serve.js'), folder], { env: { ...process.env, PORT: '0' } });
  const [greeting] = await once(server.stdout, 'data');
  const close = () => {
    server.kill();
    fs.rmSync(folder, { recursive: true });
  };
  return { folder, url: /http:\S+/.exec(greeting)[0], close };
}

module.exports = { startSite };
