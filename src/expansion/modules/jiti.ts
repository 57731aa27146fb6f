/** The part of jiti that is used, spelt out so that this package's declarations do not depend on jiti's. */
interface Jiti {
  (file: string): unknown;
  resolve(source: string): string;
  evalModule(code: string, options: { filename: string; forceTranspile: boolean }): unknown;
}

// Without `interopDefault`, a default import of compiled CommonJS, such as @babel/types, would be undefined.
const OPTIONS = { fsCache: false, interopDefault: true, jsx: true, tryNative: false };

/** A loader for TypeScript and ES modules, as seen from `file`. It is large, so only a build that needs it loads it. */
export function jitiFor(file: string): Jiti {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- `import()` would make expansion asynchronous
  const { createJiti } = require('jiti') as { createJiti(file: string, options: object): Jiti };
  try {
    return createJiti(file, { ...OPTIONS, tsconfigPaths: true });
  } catch {
    // A tsconfig.json may extend a file that a framework has yet to generate. That costs only its `paths`.
    return createJiti(file, { ...OPTIONS, tsconfigPaths: false });
  }
}
