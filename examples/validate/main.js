// Reads a JSON file of server settings, validates it with zod, and reports the first failure.
// Usage: node -r ./examples/register.js examples/validate/main.js FILE
import { readFile } from 'node:fs/promises';
import { pipeRes } from 'pipe.macro';
import { err, ok } from 'pipe.macro/runtime';
import { z } from 'zod';

const Settings = z.object({
  host: z.string().min(1),
  port: z.int().min(1).max(65535),
  routes: z.array(z.object({ path: z.string().startsWith('/'), target: z.url() })),
});

const read = (file) => readFile(file, 'utf8').then(ok, ({ code }) => err(`cannot be read (${code})`));

function parseJson(text) {
  try {
    return ok(JSON.parse(text));
  } catch ({ message }) {
    return err(`is not JSON: ${message}`);
  }
}

function checkRoutes(settings) {
  const paths = settings.routes.map(({ path }) => path);
  const repeated = paths.find((path, index) => paths.indexOf(path) < index);
  return repeated ? err(`has two routes for ${repeated}`) : ok(settings);
}

// zod's result needs no wrapper: its `data` goes on to the next stage, and its failure ends the pipeline.
const load = async (file) => pipeRes`file |> await read |> parseJson |> Settings.safeParse |> checkRoutes`;

function describe(error) {
  if (!(error instanceof z.ZodError)) return error;
  const [{ path, message }] = error.issues;
  return `is invalid at ${path.join('.') || 'the top'}: ${message}`;
}

async function main(file) {
  const result = file ? await load(file) : err('Name a JSON file, such as examples/validate/settings.json.');
  if (result.ok) {
    const { host, port, routes } = result.value;
    console.log(`${file} is valid: ${routes.length} routes on ${host}:${port}`);
  } else {
    console.error(file ? `${file} ${describe(result.error)}` : result.error);
    process.exitCode = 1;
  }
}

main(process.argv[2]);
