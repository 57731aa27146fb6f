import type { Place, Problem, Table, Times } from '../messages.js';
import type { Credit } from './data.js';
import { byId, element, fill } from './dom.js';

export function showStatus(text: string, { isRunning = false } = {}): void {
  byId('status').textContent = text;
  byId<HTMLButtonElement>('stop').disabled = !isRunning;
  byId('result').ariaBusy = String(isRunning);
}

export function showTable({ columns, rows }: Table): void {
  const isNumeric = columns.map((_, index) => {
    const kinds = new Set(rows.map((row) => row[index].kind));
    return kinds.has('number') && !kinds.has('text');
  });
  const alignment = (index: number): string => (isNumeric[index] ? 'number' : '');
  const head = columns.map((name, index) => element('th', { scope: 'col', className: alignment(index) }, name));
  const body = rows.map((row) =>
    row.map(({ text, kind }, index) =>
      element('td', { className: `${alignment(index)} ${kind === 'missing' ? kind : ''}` }, text),
    ),
  );
  const tableRow = (cells: Node[]): Node => element('tr', {}, ...cells);
  fill(
    'result',
    element('table', {}, element('thead', {}, tableRow(head)), element('tbody', {}, ...body.map(tableRow))),
  );
}

/** `longest` chooses the unit, so that times side by side share one. */
function duration(ms: number, longest: number, isSingleRun: boolean): string {
  if (isSingleRun && ms < 1) return 'under 1 ms';
  const [amount, unit] = longest >= 1000 ? [ms / 1000, 's'] : longest >= 0.1 ? [ms, 'ms'] : [ms * 1000, 'µs'];
  return `${Number(amount.toPrecision(2))} ${unit}`;
}

export function showTimes({ program, arrayMethods, rounds }: Times): void {
  const longest = Math.max(program, arrayMethods?.time ?? 0);
  const row = (label: string, time: number): Node[] => {
    const bar = element('div', { className: 'bar' });
    bar.style.width = arrayMethods ? `${(100 * time) / longest}%` : '0';
    return [element('span', {}, label), bar, element('b', {}, duration(time, longest, rounds === 1))];
  };
  const method = rounds === 1 ? 'One run, in this browser.' : `Median of ${rounds} rounds, in this browser.`;
  const verdict = arrayMethods?.agrees
    ? 'Both give the same result.'
    : 'The results differ, so the times do not compare.';
  fill(
    'times',
    ...row('Generated code', program),
    ...(arrayMethods ? row('Array methods', arrayMethods.time) : []),
    element('small', {}, arrayMethods ? `${verdict} ${method}` : method),
  );
}

export function showProblem({ message, place }: Problem, goTo: (place: Place) => void): void {
  const link =
    place && element('button', { onclick: () => goTo(place) }, `Line ${place.line}, column ${place.column + 1}`);
  fill('problem', ...(link ? [link] : []), message);
}

export function addLogLine(text: string): void {
  byId('log').append(`${text}\n`);
  byId('log').hidden = false;
}

export function addFileNote(name: string, notes: string[], credit?: Credit): void {
  const link = (text: string, href: string): Node => element('a', { href, target: '_blank', rel: 'noreferrer' }, text);
  const source = credit ? [` ${credit.by} (`, link(credit.licence, credit.licenceUrl), '), via vega-datasets.'] : [];
  byId('data').append(element('li', {}, element('b', {}, name), ` ${notes.join(' ')}`, ...source));
}

/** Keeps the last output in sight, faded, so that the page does not jump at each key. */
export function fadeOutput(): void {
  for (const id of ['result', 'times', 'generated']) byId(id).classList.add('stale');
}

export function clearOutput(): void {
  for (const id of ['result', 'times', 'log', 'problem']) fill(id);
  byId('data').replaceChildren();
}
