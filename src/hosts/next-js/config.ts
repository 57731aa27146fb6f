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
  experimental?: { turbo?: Turbopack };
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

/** The version of the Next.js that is running, or else of the project's. */
function nextVersion(): string | undefined {
  for (const file of [require.main?.filename ?? '', path.resolve('package.json'), __filename]) {
    try {
      return versionIn(createRequire(file).resolve('next/package.json'));
    } catch {
      // Not seen from there.
    }
  }
  return undefined;
}

/** Whether Next.js is older than the given version. One that is not found counts as the latest. */
export function isNextBefore(major: number, minor = 0): boolean {
  const [foundMajor, foundMinor] = nextVersion()?.split('.').map(Number) ?? [Infinity];
  return foundMajor < major || (foundMajor === major && foundMinor < minor);
}
