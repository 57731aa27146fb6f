import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { isNextBefore, type AfterCompile, type NextConfig } from './config.js';

interface Compiler {
  hooks: { afterEmit: { tapPromise(name: string, action: () => Promise<void>): void } };
}

const NEXT_ENV = '/// <reference types="next" />\n/// <reference types="next/image-types/global" />\n';

async function succeeds(script: string, args: string[], cwd: string): Promise<boolean> {
  const [status] = await once(spawn(process.execPath, [script, ...args], { cwd, stdio: 'inherit' }), 'exit');
  return status === 0;
}

/** The build writes next-env.d.ts only later, and without it each import of a style sheet or an image is an error. */
async function writeDeclarations(projectDir: string): Promise<void> {
  if (isNextBefore(15, 5)) {
    const file = path.join(projectDir, 'next-env.d.ts');
    if (!fs.existsSync(file)) fs.writeFileSync(file, NEXT_ENV);
    return;
  }
  const next = createRequire(path.join(projectDir, 'index.js')).resolve('next/dist/bin/next');
  if (!(await succeeds(next, ['typegen'], projectDir))) throw new Error('`next typegen` failed. See its output above.');
}

/** Runs `oql-check` on a Next.js project, and rejects if it finds errors. */
async function checkTypes(projectDir: string, tsconfigPath = 'tsconfig.json'): Promise<void> {
  await writeDeclarations(projectDir);
  if (!(await succeeds(require.resolve('../../typing/check/cli.js'), ['-p', tsconfigPath], projectDir))) {
    throw new Error('oql-check found type errors. They are listed above.');
  }
}

function checkAfterCompile({ typescript, compiler }: NextConfig): NextConfig {
  const runAfterProductionCompile: AfterCompile = async (metadata) => {
    await checkTypes(metadata.projectDir, typescript?.tsconfigPath);
    await compiler?.runAfterProductionCompile?.(metadata);
  };
  return { compiler: { ...compiler, runAfterProductionCompile } };
}

/** The browser's bundle is compiled last, when the types of the routes have been written. */
function checkInWebpack({ typescript, webpack }: NextConfig): NextConfig {
  return {
    webpack(given, context) {
      const check = (): Promise<void> => checkTypes(context.dir, typescript?.tsconfigPath);
      const plugin = { apply: ({ hooks }: Compiler) => hooks.afterEmit.tapPromise('oql-check', check) };
      const config = webpack ? webpack(given, context) : given;
      if (config && !context.dev && !context.isServer) (config.plugins ??= []).push(plugin);
      return config;
    },
  };
}

/** The settings that make `next build` run `oql-check` in place of its own check. */
export function typeCheckSettings(config: NextConfig): NextConfig {
  const hasHook = !isNextBefore(15, 4);
  // Nothing would run the check in the experimental Turbopack build of 15.3, so Next.js keeps its own.
  if (!hasHook && process.env.TURBOPACK) return {};
  const check = hasHook ? checkAfterCompile(config) : checkInWebpack(config);
  return { ...check, typescript: { ...config.typescript, ignoreBuildErrors: true } };
}
