// A registry on the loopback address. It serves the given tarballs and the packages that the checkout has installed, so
// it needs no network, and it prints its address and then each name that it does not have.
// Usage: node serve-registry.js TARBALL...
const { execFileSync } = require('node:child_process');
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const http = require('node:http');
const path = require('node:path');
const { gzipSync } = require('node:zlib');

const checkout = path.join(__dirname, '../../..');
const tar = (...args) => execFileSync('tar', args, { maxBuffer: Infinity });

const published = process.argv.slice(2).map((file) => ({
  manifest: JSON.parse(tar('-xzOf', file, 'package/package.json')),
  pack: () => fs.readFileSync(file),
}));

const installed = Object.entries(require(path.join(checkout, 'package-lock.json')).packages)
  .filter(([folder, { link }]) => folder.startsWith('node_modules/') && !link)
  .map(([folder]) => path.join(checkout, folder))
  .filter((folder) => fs.existsSync(folder))
  .map((folder) => ({
    manifest: require(path.join(folder, 'package.json')),
    pack: () =>
      gzipSync(tar('-cC', path.dirname(folder), '--exclude=node_modules', path.basename(folder)), { level: 1 }),
  }));

const pathOf = ({ name, version }) => `${name}/-/${path.basename(name)}-${version}.tgz`;
const tarballs = new Map();

function describeVersion({ manifest, pack }, address) {
  const file = pathOf(manifest);
  if (!tarballs.has(file)) tarballs.set(file, pack());
  const hash = (algorithm, encoding) => createHash(algorithm).update(tarballs.get(file)).digest(encoding);
  const dist = {
    tarball: address + file,
    shasum: hash('sha1', 'hex'),
    integrity: `sha512-${hash('sha512', 'base64')}`,
  };
  return [manifest.version, { ...manifest, dist }];
}

function describePackage(name, address) {
  const releases = [...published, ...installed].filter(({ manifest }) => manifest.name === name);
  if (releases.length === 0) return undefined;
  const versions = Object.fromEntries(releases.map((release) => describeVersion(release, address)));
  const numbers = Object.keys(versions).sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
  // Some installers hold back a release that is only a few days old.
  const time = Object.fromEntries(numbers.map((version) => [version, '2020-01-01T00:00:00.000Z']));
  return JSON.stringify({ name, versions, time, 'dist-tags': { latest: numbers.at(-1) } });
}

const server = http.createServer((request, response) => {
  const name = decodeURIComponent(request.url.slice(1));
  const body = tarballs.get(name) ?? describePackage(name, `http://${request.headers.host}/`);
  if (!body) console.log(name);
  response.writeHead(body ? 200 : 404, { 'content-type': `application/${tarballs.has(name) ? 'gzip' : 'json'}` });
  response.end(body ?? '{"error":"Not found"}');
});
server.listen(0, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}/`));
