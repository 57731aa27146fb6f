import type * as t from '@babel/types';
import type { CallSite } from '../../expansion/macro.js';
import type { Consumer, LazyCall } from '../analyse/consumer.js';
import type { KeptState } from '../compiled.js';
import type { QueryModel } from '../model.js';
import type { Surroundings } from './facts/harmless.js';

/** What the rewrites of one query share. */
export interface Planning {
  model: QueryModel;
  site: CallSite;
  lazyCalls: readonly LazyCall[];
  /** Set if the query is fused. */
  consumer?: Consumer;
  /** The surroundings of its row clauses. */
  around: Surroundings & { functions: Map<string, t.Node> };
  /** The surroundings of its arguments, which do not see its range variables. */
  aroundSite: Surroundings;
  /** What it keeps during a run and could keep longer. */
  state: KeptState[];
}
