// Serves the built page to this machine alone. Usage: node playground/serve.js [folder]; PORT chooses the port.
import { context } from 'esbuild';
import { fileURLToPath } from 'node:url';

const servedir = process.argv[2] ?? fileURLToPath(new URL('dist', import.meta.url));
const host = '127.0.0.1';

const server = await context({});
const { port } = await server.serve({ servedir, host, ...(process.env.PORT && { port: Number(process.env.PORT) }) });
console.log(`The playground is at http://${host}:${port}/ (Ctrl+C ends it)`);
