import { buildSync } from 'esbuild';
import { inBench } from './paths.js';

/** Bundles and tree-shakes an ES module. Gives the code, and the files that contributed to it. */
export function bundle(contents, options) {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents, resolveDir: inBench() },
    absWorkingDir: inBench('..'),
    bundle: true,
    format: 'esm',
    write: false,
    metafile: true,
    ...options,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  const files = Object.keys(inputs).filter((file) => file !== '<stdin>' && inputs[file].bytesInOutput > 0);
  return { code: outputFiles[0].text, files };
}
