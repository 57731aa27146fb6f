const { NoVerdict } = require('../reference/referee');

// Looking up a global is slow in Jest's sandbox.
const { Array, Map, Object, Promise, Set, Symbol } = globalThis;

/**
 * Makes a function that writes values as text. An object of the tables is written by identity, so a copy of a row or
 * of a key does not pass for the original. Closures are called, and subqueries run.
 */
function describer(tables) {
  const labels = new Map();
  function label(value, path) {
    if (Object(value) !== value || labels.has(value)) return;
    labels.set(value, path);
    for (const [name, part] of Object.entries(value)) label(part, `${path}.${name}`);
  }
  tables.forEach((table, index) => label(table, `t${index}`));

  const all = (values) => Array.from(values, describe).join(', ');
  function attempt(read) {
    try {
      return read();
    } catch (error) {
      if (error instanceof NoVerdict) throw error;
      return 'throws';
    }
  }

  function describe(value) {
    if (typeof value === 'number') return value === 0 && 1 / value < 0 ? '-0' : `${value}`;
    if (typeof value === 'string') return `'${value}'`;
    if (typeof value === 'bigint') return `${value}n`;
    if (labels.has(value)) return labels.get(value);
    if (typeof value === 'function') return `() => ${attempt(() => describe(value()))}`;
    if (typeof value !== 'object' || value === null) return String(value);
    // A hole in an array must not pass for undefined.
    if (Array.isArray(value))
      return `[${all(value)}${value.filter(() => true).length < value.length ? ' with holes' : ''}]`;
    if (value instanceof Set || value instanceof Map) return `${value.constructor.name}(${all(value)})`;
    if (value instanceof Promise) return 'a promise';
    if (typeof value.lag === 'function') {
      const { key, index, items } = value;
      return `Window(${all([key, index, items.length, items[0], items[index]])})`;
    }
    if (typeof value.toArray === 'function' && !value.items) return `Query(${attempt(() => all(value))})`;
    const properties = Object.entries(value).map(([name, part]) => `${name}: ${describe(part)}`);
    return `${Symbol.iterator in value ? 'Group' : ''}{ ${properties.join(', ')} }`;
  }
  return describe;
}

module.exports = { describer };
