import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

export type AfterCompile = (metadata: { projectDir: string }) => Promise<void>;

export interface WebpackConfig {
  module?: { rules?: unknown[] };
  plugins?: unknown[];
}

export interface Turbopack {
  rules?: Record<string, unknown>;
}

/** The settings that `withOql` adds to. Next.js is no dependency, so its own types are out of reach. */
export interface NextConfig {
  webpack?:
    ((config: WebpackConfig, context: { dir: string; dev: boolean; isServer: boolean }) => WebpackConfig) | null;
  turbopack?: Turbopack;
  experimental?: { turbo?: Turbopack; mdxRs?: boolean };
  typescript?: { ignoreBuildErrors?: boolean; tsconfigPath?: string };
  compiler?: { runAfterProductionCompile?: AfterCompile };
}

const versionIn = (manifest: string): string =>
  (JSON.parse(fs.readFileSync(manifest, 'utf8')) as { version: string }).version;

// The option is there to change on an upgrade, because the build cache does not notice a changed loader.
export const LOADER = {
  loader: require.resolve('../loader.js'),
  options: { version: versionIn(require.resolve('../../../package.json')) },
};

/** Resolves a request as the Next.js that is running would, or else as the project would. */
export function findBesideNext(request: string): string | undefined {
  for (const file of [require.main?.filename ?? '', path.resolve('package.json'), __filename]) {
    try {
      return createRequire(file).resolve(request);
    } catch {
      // Not seen from there.
    }
  }
  return undefined;
}

/** Whether Next.js is older than the given version. One that is not found counts as the latest. */
export function isNextBefore(major: number, minor = 0): boolean {
  const manifest = findBesideNext('next/package.json');
  if (!manifest) return false;
  const [foundMajor, foundMinor] = versionIn(manifest).split('.').map(Number);
  return foundMajor < major || (foundMajor === major && foundMinor < minor);
}
