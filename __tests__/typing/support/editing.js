// What the editor plugin and the language server must both do. `«…»` marks a place.

const DATA = `export interface Order { id: number; total: number; tags: string[] }
export const orders: Order[] = [];
export const customers = [{ id: 1, name: 'Ada' }];
export const spare = 0;
export const double = (n: number) => n * 2;
`;

const IMPORTS = `import oql from 'oql.macro';
import pipe from 'pipe.macro';
import { customers, double, orders } from './data';
`;

/** The source, and a part of the hover. */
const HOVERS = [
  ['oql`from o in orders select «o».id`', 'const o: Order'],
  ['oql`from o in orders left join c in customers on c.id === o.id select «c»?.id`', '} | undefined'],
  ['oql`from o in orders right join c in customers on c.id === o.id select «o»`', 'const o: Order | undefined'],
  ['oql`from o in orders window o.total by o.tags into «w» select w.index`', 'const w: Window<string[], number>'],
  ['oql`from o in orders group o by o.id into g select g.«length»`', 'length: number'],
  ['oql`from o in orders let t = o.tags select t.«length»`', '(property) Array<string>.length: number'],
  ['oql`from c in customers join o in orders on o.id === c.id into «g» select g.count()`', 'const g: Order[]'],
  ['const «rows» = oql`from o in orders select o.tags`', 'const rows: Query<string[]>'],
  ['pipe`orders |> .«length» |> double`', '(property) Array<Order>.length: number'],
  ['pipe`1 |> double |> «n» => n`', '(parameter) n: number'],
];

/** Each offers the members of an `Order`. */
const MEMBER_COMPLETIONS = [
  'oql`from o in orders select o.«»`',
  'oql`from o in orders where o.«»`',
  'oql`from o in orders where o.«»\n select o`',
  'oql`from o in orders where o.«»\n orderby o.id select { id: o.id }`',
  'oql`from o in orders where o.t«» select o`',
  'oql`from o in orders select { id: o.«», b: 1 }`',
  'oql`from o in orders select double(o.«»`',
  'oql`from o in orders group o by o.id into g select g.sum((item) => item.«»)`',
  'oql`from c in customers join o in orders on c.id === o.«»`',
  'oql`from c in customers select (from o in orders where o.«»)`',
  'oql`from o in orders window o.«»`',
  'oql`from o in orders window o by o.«»\n into w select w`',
  'oql`from o in orders window o.«»\n select { id: o.id }`',
  'oql`from c in customers select (from o in orders window o.«»)`',
  'oql`from o in orders window o into w select w.lag()?.«»`',
  'oql`from o in orders right join c in customers on c.id === o.«»`',
  'oql`from o in orders full join c in customers on c.id === o.id select o?.«»`',
  'oql`from c in customers join o in orders on o.id === c.id into g select g.sum((item) => item.«»)`',
  'oql`from o in orders take while o.«»`',
  'oql`from o in orders skip while o.«»\n select o`',
  "oql('from o in orders select o.«»')",
  'pipe`orders[0] |> .«»`',
  'pipe`orders[0] |> double(%.«») |> String`',
  'const rows = oql`from o in orders select o`.toArray();\nrows[0].«»',
  'function f() { if (oql`from o in ${orders} select o`.first()?.«») }',
];

/** Each offers `row` and the imports. */
const NAME_COMPLETIONS = [
  'oql`from row in orders select «»`',
  'oql`from row in orders where «» select row`',
  'oql`from row in orders where r«»`',
  'oql`from row in orders orderby row.id, «»`',
  'oql`from row in orders window «»`',
  'oql`from row in orders take while «»`',
  'const row = 1; oql`from o in orders orderby o.id desc if «»`',
  'const row = 1; oql`from o in «»`',
  'const row = 1; pipe`1 |> «»`',
  'const row = 1; pipe`1 |> dou«» |> String`',
];

/** The source, some words that it offers, and one that it does not. */
const KEYWORD_COMPLETIONS = [
  ['oql`«»`', ['from'], 'where'],
  ['oql`from o «»`', ['in'], 'where'],
  ['oql`from o in orders «»`', ['where', 'join', 'left', 'select'], 'orders'],
  ['oql`from o in ${orders}\n  wh«»\n  select o`', ['where'], 'desc'],
  ['oql`from o in orders orderby o.id «» select o`', ['desc', 'using', 'select'], 'into'],
  ['oql`from o in orders w«»`', ['window', 'right', 'full'], 'while'],
  ['oql`from o in orders full «»`', ['join'], 'where'],
  ['oql`from o in orders window o.total «»`', ['by', 'into'], 'select'],
  ['oql`from o in orders orderby o.id desc «»`', ['if', 'using'], 'asc'],
  ['oql`from o in orders take wh«»`', ['while', 'double'], 'select'],
  ['oql`from o in orders group o by o.id into g where g.«»`', ['key', 'length', 'median', 'map'], 'toJSON'],
  ['oql`from o in orders group o by o.id into g where g.«»\n select g`', ['items', 'length'], 'lag'],
  ['oql`from o in orders window o into w select w.«»`', ['index', 'lag', 'soFar', 'length', 'sum'], 'toJSON'],
  ['oql`from o in orders window o into w select w.soFar().le«»`', ['length', 'sum'], 'lead'],
  ['oql`from c in customers join o in orders on o.id === c.id into g select g.«»`', ['count', 'slice'], 'items'],
  ['oql`from o in orders select (from t in o.tags group t «»)`', ['by'], 'where'],
];

/** Renaming the first mark changes all marks, and nothing else. */
const RENAMES = [
  'oql`from «o» in orders left join c in customers on c.id === «o».id group «o» by «o».id into o select o`',
  'oql`from o in orders left join «c» in customers on «c».id === o.id select «c»`',
  'oql`from c in customers join «o» in orders on «o».id === c.id into o select o`',
  'oql`from o in orders window o.id into «w» take while «w».index < 3 select «w».lag()`',
  'oql`from «o» in orders right join c in customers on c.id === «o».id full join d in orders on d.id === «o»?.id select «o»`',
  'oql`from o in orders full join «c» in customers on «c».id === o.id select [«c», (from c in orders right join d in orders on d === c select c)]`',
  'const «g» = [1]; oql`from o in orders where «g».length === 1 select «g».length`',
  'const «n» = 1; oql`from o in orders where o.id > «n» + ${«n»} take «n» select pipe("«n» |> double")`',
];

/** Each uses all imports but `customers`. */
const IMPORT_USES = [
  'oql`from o in orders select pipe("o.id |> double")`;',
  'oql`from o in orders wheere double(o.id) > select pipe`;',
];

module.exports = {
  DATA,
  IMPORTS,
  HOVERS,
  MEMBER_COMPLETIONS,
  NAME_COMPLETIONS,
  KEYWORD_COMPLETIONS,
  RENAMES,
  IMPORT_USES,
};
