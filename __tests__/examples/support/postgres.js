// A PostgreSQL server of the test's own, on the loopback address, with its data in a temporary folder.
const { execFileSync, spawn } = require('node:child_process');
const { randomUUID } = require('node:crypto');
const { once } = require('node:events');
const fs = require('node:fs');
const net = require('node:net');
const os = require('node:os');
const path = require('node:path');

const HOST = '127.0.0.1';
const USER = 'example';

/** Debian keeps the server's programs off the PATH, in a folder for each version. */
function programsFolder() {
  const debian = '/usr/lib/postgresql';
  const versions = fs.existsSync(debian) ? fs.readdirSync(debian).sort((a, b) => b - a) : [];
  const folders = [
    ...versions.map((name) => path.join(debian, name, 'bin')),
    ...process.env.PATH.split(path.delimiter),
  ];
  const found = folders.find((folder) => fs.existsSync(path.join(folder, 'initdb')));
  if (!found)
    throw new Error("This test needs PostgreSQL: install Debian's `postgresql`, or put `initdb` on the PATH.");
  return found;
}

/** PostgreSQL refuses to run as root. */
function unprivilegedUser() {
  if (process.getuid?.() !== 0) return undefined;
  const id = (flag) => Number(execFileSync('id', [flag, 'nobody'], { encoding: 'utf8' }));
  return { uid: id('-u'), gid: id('-g') };
}

async function freePort() {
  const probe = net.createServer().listen(0, HOST);
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

function whenReady(server) {
  return new Promise((resolve, reject) => {
    let log = '';
    server.stderr.on('data', (text) => (log += text).includes('ready to accept connections') && resolve());
    server.on('error', reject).on('close', () => reject(new Error(`PostgreSQL did not start:\n${log}`)));
  });
}

async function startPostgres() {
  const programs = programsFolder();
  const owner = unprivilegedUser();
  // The temporary folder of root may be closed to other users.
  const folder = fs.mkdtempSync(path.join(owner ? '/tmp' : os.tmpdir(), 'oql-postgres-'));
  const [port, password] = [await freePort(), randomUUID()];
  fs.writeFileSync(path.join(folder, 'password'), password);
  if (owner) for (const name of ['.', 'password']) fs.chownSync(path.join(folder, name), owner.uid, owner.gid);

  const options = { ...owner, cwd: folder, env: { LC_ALL: 'C' }, stdio: ['ignore', 'ignore', 'pipe'] };
  const cluster = ['-D', 'data', '-U', USER, '--auth=scram-sha-256', '--pwfile=password', '-E', 'UTF8', '--no-sync'];
  execFileSync(path.join(programs, 'initdb'), cluster, options);
  const settings = ['-D', 'data', '-h', HOST, '-p', String(port), '-k', '', '-c', 'fsync=off'];
  const server = spawn(path.join(programs, 'postgres'), settings, options);
  const closed = new Promise((resolve) => server.on('close', resolve));
  await whenReady(server);

  /** None of the user's own settings, which could name another server. */
  const envFor = (database) => ({
    PGHOST: HOST,
    PGPORT: String(port),
    PGUSER: USER,
    PGPASSWORD: password,
    PGDATABASE: database,
  });
  return {
    envFor,
    configFor: (database) => ({ host: HOST, port, user: USER, password, database, ssl: false }),
    /** Gives a line for each row, with `|` between its values. */
    psql: (database, ...args) =>
      execFileSync(path.join(programs, 'psql'), ['-XqAt', '-v', 'ON_ERROR_STOP=1', ...args], {
        env: envFor(database),
        encoding: 'utf8',
      }).trim(),
    async stop() {
      server.kill('SIGINT');
      await closed;
      fs.rmSync(folder, { recursive: true });
    },
  };
}

module.exports = { startPostgres };
