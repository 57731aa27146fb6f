import { figure } from './format.js';

const WIDTH = 860;
const PLOT = { left: 270, right: 700, top: 92 };
const ROW = 44;
const BAR = 10;
const LIMIT = 3;

// The chart brings its own background, so it stays readable where the page's theme differs from the system's.
const STYLE = `
  text { font: 13px system-ui, -apple-system, 'Segoe UI', Helvetica, Arial, sans-serif; fill: #1f2328 }
  .title { font-size: 16px; font-weight: 600 }
  .note { font-size: 11px; fill: #59636e; stroke: #fff; stroke-width: 3px; paint-order: stroke }
  .paper { fill: #fff } .grid { stroke: #d1d9e0 } .loop { stroke: #1f2328; stroke-dasharray: 4 3 }
  .macro { fill: #0969da } .busy { fill: #80ccff } .library { fill: #bc7a2c }
  @media (prefers-color-scheme: dark) {
    text { fill: #f0f6fc } .note { fill: #9198a1; stroke: #0d1117 }
    .paper { fill: #0d1117 } .grid { stroke: #30363d } .loop { stroke: #f0f6fc }
    .macro { fill: #58a6ff } .busy { fill: #1f5fae } .library { fill: #d29922 }
  }`;

const LEGEND = { macro: 'Macro', busy: 'Macro in a busy process', library: 'Fastest library' };

const xOf = (ratio) => Math.round(PLOT.left + (Math.min(ratio, LIMIT) / LIMIT) * (PLOT.right - PLOT.left));

const text = (x, y, content, attributes = '') => `<text x="${x}" y="${y}" ${attributes}>${content}</text>`;

/** A bar that runs off the scale ends in a point. */
function bar(series, y, ratio, suffix = '') {
  const end = xOf(ratio);
  const tip = ratio > LIMIT ? end + BAR : end;
  return [
    `<path class="${series}" d="M${PLOT.left} ${y}H${end}L${tip} ${y + BAR / 2}L${end} ${y + BAR}H${PLOT.left}z"/>`,
    text(tip + 5, y + BAR - 1, figure(ratio) + suffix, 'class="note"'),
  ];
}

function row({ workload, ms, library }, index) {
  const y = PLOT.top + index * ROW + 5;
  return [
    text(PLOT.left - 10, y + 21, workload.title, 'text-anchor="end"'),
    ...bar('macro', y, ms.macro / ms.loop),
    ...bar('busy', y + BAR + 2, ms.busy / ms.loop),
    ...(library ? bar('library', y + 2 * (BAR + 2), ms[library.id] / ms.loop, ` ${library.title}`) : []),
  ];
}

/** The results of the speed suite as an SVG bar chart. */
export function chart(results) {
  const bottom = PLOT.top + results.length * ROW;
  const height = bottom + 16;
  const title = "Time as a multiple of a hand-written loop's (shorter is faster)";
  const axis = Array.from({ length: LIMIT + 1 }, (_, ratio) => [
    `<path class="${ratio === 1 ? 'loop' : 'grid'}" d="M${xOf(ratio)} ${PLOT.top}V${bottom}"/>`,
    text(xOf(ratio), PLOT.top - 6, ratio === 1 ? '1: the loop' : ratio, 'class="note" text-anchor="middle"'),
  ]);
  const legend = Object.entries(LEGEND).map(([series, label], index) => {
    const x = [20, 105, 305][index];
    return [`<rect class="${series}" x="${x}" y="45" width="12" height="12"/>`, text(x + 18, 56, label)];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img">`,
    `<title>${title}</title>`,
    `<style>${STYLE}\n</style>`,
    `<rect class="paper" width="${WIDTH}" height="${height}" rx="6"/>`,
    text(20, 30, title, 'class="title"'),
    ...legend.flat(),
    ...axis.flat(),
    ...results.flatMap(row),
    '</svg>\n',
  ].join('\n');
}
