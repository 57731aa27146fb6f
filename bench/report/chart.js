import { figure } from './format.js';

const WIDTH = 860;
const PLOT = { left: 210, right: 700, top: 48 };
const ROW = 26;
const BAR = 16;

// The chart brings its own background, so it stays readable where the page's theme differs from the system's.
const STYLE = `
  text { font: 13px system-ui, -apple-system, 'Segoe UI', Helvetica, Arial, sans-serif; fill: #1f2328 }
  .title { font-size: 16px; font-weight: 600 } .note { font-size: 11px; fill: #59636e }
  .paper { fill: #fff } .ours { fill: #0969da } .plain { fill: #818b98 } .library { fill: #bc7a2c }
  @media (prefers-color-scheme: dark) {
    text { fill: #f0f6fc } .note { fill: #9198a1 }
    .paper { fill: #0d1117 } .ours { fill: #58a6ff } .plain { fill: #656c76 } .library { fill: #d29922 }
  }`;

const text = (x, y, content, attributes = '') => `<text x="${x}" y="${y}" ${attributes}>${content}</text>`;

/** An SVG chart of `{ label, series, value, note }`. A series is a class of `STYLE`. */
export function barChart(title, bars) {
  const height = PLOT.top + bars.length * ROW + 12;
  const scale = (PLOT.right - PLOT.left) / Math.max(...bars.map(({ value }) => value));
  const rows = bars.flatMap(({ label, series, value, note }, index) => {
    const y = PLOT.top + index * ROW;
    const width = Math.round(value * scale);
    const aside = note ? `<tspan class="note" dx="8">${note}</tspan>` : '';
    return [
      text(PLOT.left - 10, y + BAR - 3, label, 'text-anchor="end"'),
      `<rect class="${series}" x="${PLOT.left}" y="${y}" width="${width}" height="${BAR}"/>`,
      text(PLOT.left + width + 6, y + BAR - 3, `${figure(value)}×${aside}`),
    ];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img">`,
    `<title>${title}</title>`,
    `<style>${STYLE}\n</style>`,
    `<rect class="paper" width="${WIDTH}" height="${height}" rx="6"/>`,
    text(20, 30, title, 'class="title"'),
    ...rows,
    '</svg>\n',
  ].join('\n');
}
