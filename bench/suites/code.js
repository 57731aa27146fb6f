import { macro } from '../contenders/index.js';
import { expand, sourceOf } from '../harness/compile.js';
import { excerpt } from '../harness/excerpt.js';
import * as tpch from '../tpch/index.js';

/** The code that each workload's macro cell compiles to, with whatever it hoists. */
export function measure({ workloads, questions, against }) {
  const { module } = questions ? tpch.macro : macro;
  const queries = new Set((questions ?? workloads).map(({ query }) => query));
  return [...queries].map((query) => expand(excerpt(sourceOf(module), query), { checkout: against }));
}

export const report = (results) => results;
