import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { withCells } from '../harness/cell.js';
import { inBench } from '../harness/paths.js';
import { table } from '../report/format.js';
import { entriesOf } from '../tpch/index.js';

const LINES_SHOWN = 12;

/** Each line's share of the profile's ticks, highest first. */
function hottestLines({ nodes }) {
  const ticksAt = new Map();
  for (const { callFrame, hitCount, positionTicks } of nodes) {
    const file = callFrame.url.startsWith('file:') && path.relative(inBench('..'), fileURLToPath(callFrame.url));
    for (const { line, ticks } of positionTicks ?? [{ ticks: hitCount }]) {
      const place = `${callFrame.functionName || '(anonymous)'}${file && line ? ` ${file}:${line}` : ''}`;
      ticksAt.set(place, (ticksAt.get(place) ?? 0) + ticks);
    }
  }
  const total = nodes.reduce((sum, { hitCount }) => sum + hitCount, 0);
  return [...ticksAt]
    .map(([place, ticks]) => ({ place, share: ticks / total }))
    .filter(({ share }) => share >= 0.005)
    .sort((a, b) => b.share - a.share)
    .slice(0, LINES_SHOWN);
}

/** Profiles each cell once it is warm, and saves the profile in the format of Chrome's DevTools. */
export async function measure(options) {
  const { workloads, contenders } = options.questions ? entriesOf(options) : options;
  const results = [];
  fs.mkdirSync(inBench('dist'), { recursive: true });
  for (const workload of workloads) {
    options.progress(workload.id);
    await withCells(workload, contenders, async ({ ready, failures }) => {
      results.push({ lines: [], failures });
      for (const cell of ready) {
        await cell.ask('collect');
        await cell.ask('warmUp');
        const profile = await cell.ask('profile');
        const file = `dist/${workload.id}.${cell.contender.id}.cpuprofile`;
        fs.writeFileSync(inBench(file), JSON.stringify(profile));
        results.push({ file: `bench/${file}`, lines: hottestLines(profile) });
      }
    });
  }
  return results;
}

export const report = (results) =>
  results.map(({ file, lines }) =>
    table(
      [file, 'Self time'],
      lines.map(({ place, share }) => [place, `${(share * 100).toFixed(1)}%`]),
    ),
  );
