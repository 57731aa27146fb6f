/** Lays out records as a text table with their property names as headings, and numbers to the right. */
export function table(rows) {
  if (rows.length === 0) return '(no rows)';
  const columns = Object.keys(rows[0]).map((name) => {
    const values = rows.map((row) => row[name]);
    const isNumeric = typeof values[0] === 'number';
    const decimals = isNumeric && !values.every(Number.isInteger) ? 1 : 0;
    const format = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
    const cells = values.map((value) => (isNumeric ? value.toLocaleString('en-US', format) : String(value)));
    const width = Math.max(name.length, ...cells.map((text) => text.length));
    return [name, '─'.repeat(width), ...cells].map((text) => (isNumeric ? text.padStart(width) : text.padEnd(width)));
  });
  const lines = columns[0].map((_, line) => columns.map((column) => column[line]).join('  '));
  return lines.map((line) => line.trimEnd()).join('\n');
}
