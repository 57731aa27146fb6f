// Tells whether a coverage tool will measure a file. Only then is its code any different.
import type * as Babel from '@babel/core';
import path from 'node:path';
import { pluginsOf, type LoadedPlugin } from '../plugins.js';

/** How one of our adapters says that it serves a coverage tool. */
export interface CoverageCaller extends Babel.TransformCaller {
  measuresCoverage?: boolean;
}

/** babel-plugin-istanbul has no name, and a configuration that holds the module itself gives it no path either. */
function isIstanbul({ key, visitor }: LoadedPlugin): boolean {
  const handlers = (visitor.Program as { enter?: unknown[] } | undefined)?.enter ?? [];
  return /babel-plugin-istanbul/.test(key) || handlers.some((handler) => String(handler).includes('nycConfig'));
}

/** Test runners tell Babel nothing of coverage, but they load its libraries only to use them. */
function isLoaded(packageName: string): boolean {
  const folder = `${path.sep}${packageName}${path.sep}`;
  return Object.keys(require.cache).some((file) => file.includes(folder));
}

export const isJestUsingV8 = (): boolean => isLoaded('collect-v8-coverage');

/** c8 and `node --test` set the first variable, and nyc the second. */
export const isProcessMeasured = (): boolean => !!(process.env.NODE_V8_COVERAGE || process.env.NYC_CONFIG);

/** Vitest compiles in its main process. What a worker compiles is a test's own business, such as a fixture. */
function isVitestMeasuring(): boolean {
  if (!process.env.VITEST || process.env.VITEST_WORKER_ID) return false;
  return process.argv.includes('--coverage') || isLoaded('istanbul-lib-coverage');
}

function isReadThroughMap(caller: CoverageCaller | undefined): boolean {
  if (caller?.measuresCoverage || process.env.OQL_COVERAGE === '1') return true;
  if (caller?.name === 'babel-jest') return isJestUsingV8();
  return caller?.name === '@babel/register' ? isProcessMeasured() : isVitestMeasuring();
}

/** Istanbul's plugin works on the very tree that is expanded. Each other tool sees the output and its source map. */
export function coverageToolOf(file: Babel.BabelFile): 'plugin' | 'source map' | undefined {
  if (pluginsOf(file).some(isIstanbul)) return 'plugin';
  return isReadThroughMap(file.opts.caller ?? undefined) ? 'source map' : undefined;
}
