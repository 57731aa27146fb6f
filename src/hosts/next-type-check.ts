import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import path from 'node:path';

async function succeeds(script: string, args: string[], cwd: string): Promise<boolean> {
  const [status] = await once(spawn(process.execPath, [script, ...args], { cwd, stdio: 'inherit' }), 'exit');
  return status === 0;
}

/** Runs `oql-check` on a Next.js project, and rejects if it finds errors. */
export async function checkTypes(projectDir: string, tsconfigPath = 'tsconfig.json'): Promise<void> {
  // The build writes next-env.d.ts only later, and without it each import of a style sheet or an image is an error.
  const next = createRequire(path.join(projectDir, 'index.js')).resolve('next/dist/bin/next');
  if (!(await succeeds(next, ['typegen'], projectDir))) throw new Error('`next typegen` failed. See its output above.');
  if (!(await succeeds(require.resolve('../typing/check/cli.js'), ['-p', tsconfigPath], projectDir))) {
    throw new Error('oql-check found type errors. They are listed above.');
  }
}
