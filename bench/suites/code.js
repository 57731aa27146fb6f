import { fileURLToPath } from 'node:url';
import { macro } from '../contenders/index.js';
import { bundle } from '../harness/bundle.js';
import { compileModule } from '../harness/compile.js';

/** The code that each workload's macro cell compiles to, with whatever it hoists. */
export function measure({ workloads }) {
  const file = JSON.stringify(fileURLToPath(compileModule(macro.module)));
  const queries = new Set(workloads.map(({ query }) => query));
  return [...queries].map((query) => bundle(`export { ${query} } from ${file};`, { packages: 'external' }).code);
}

export const report = (results) => results;
