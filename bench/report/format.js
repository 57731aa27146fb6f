/** Stands in a cell that did not compile, threw, or gave a wrong answer. */
export const FAILS = 'fails';

/** Two decimals for a small number, and three significant digits for a larger one. */
export const figure = (value) => value.toFixed(value < 9.995 ? 2 : value < 99.95 ? 1 : 0);

/** A ratio, marked if it is over its target as printed. */
export const verdict = (ratio, target) => `${figure(ratio)} ${Number(figure(ratio)) <= target ? '✓' : '✗'}`;

/** `value`, in the first of `units`, written in the largest unit that it fills. Each is a thousand of the one before. */
function inUnits(value, [unit, ...larger]) {
  return value >= 999.5 && larger.length > 0 ? inUnits(value / 1000, larger) : `${figure(value)} ${unit}`;
}

export const duration = (ms) => inUnits(ms * 1e6, ['ns', 'µs', 'ms', 's']);

export const bytes = (count) => (count < 1000 ? `${count} B` : inUnits(count / 1000, ['kB', 'MB', 'GB']));

/** A Markdown table that also lines up in a terminal. A column with nothing in it is left out. */
export function table(headings, rows) {
  const columns = headings
    .map((heading, index) => ({ heading, cells: rows.map((row) => row[index]) }))
    .filter(({ cells }) => cells.some(Boolean))
    .map(({ heading, cells }) => {
      const texts = [heading, ...cells.map((cell) => cell || '–')];
      const width = Math.max(3, ...texts.map((text) => text.length));
      const isNumeric = cells.every((cell) => !cell || cell === FAILS || /^\**\d/.test(cell));
      const [head, ...body] = texts.map((text) => (isNumeric ? text.padStart(width) : text.padEnd(width)));
      return [head, (isNumeric ? ':' : '').padStart(width, '-'), ...body];
    });
  return (columns[0] ?? []).map((_, line) => `| ${columns.map((column) => column[line]).join(' | ')} |`).join('\n');
}
