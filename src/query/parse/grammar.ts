import { GrammarState } from '../../toolkit/grammar.js';
import type { Language } from '../../toolkit/match.js';
import { explainSlip } from './hints.js';

const SORT_KEY = '# [asc [if #] | ascending [if #] | desc [if #] | descending [if #]] [using #]';
// Every join takes `into` here, so that its misuse gets an error of its own.
const JOIN = 'join # in # on # [equals #]... [into #]';

const GRAMMAR = `
  from # in #
  let # = #
  where #
  orderby ${SORT_KEY} [, ${SORT_KEY}]...
  ${JOIN}
  left ${JOIN}
  right ${JOIN}
  full ${JOIN}
  semi ${JOIN}
  anti ${JOIN}
  group # by # [into #]
  window # [by #] into #
  select # [into #]
  distinct [by #]
  skip #
  skip while #
  take #
  take while #
`;

/** Words that people bring from SQL, LINQ and array methods. */
const SYNONYMS = {
  order: 'orderby',
  dsc: 'desc',
  sort: 'orderby',
  sortby: 'orderby',
  groupby: 'group … by',
  limit: 'take',
  top: 'take',
  offset: 'skip',
  drop: 'skip',
  takewhile: 'take while',
  skipwhile: 'skip while',
  dropwhile: 'skip while',
  having: 'where',
  filter: 'where',
  map: 'select',
  const: 'let',
  var: 'let',
  inner: 'join',
  outer: 'left join',
  cross: 'from',
  unique: 'distinct',
  of: 'in',
  and: '&&',
  or: '||',
};

export const queryLanguage: Language = {
  start: GrammarState.start(GRAMMAR),
  synonyms: new Map(Object.entries(SYNONYMS)),
  explain: explainSlip,
};
