import * as t from '@babel/types';
import { memberOn } from '../../ast/members.js';
import type { Place } from '../../ast/place.js';
import { freeReferences, isAssigned, rename, type Reference } from '../../ast/references.js';
import { boundIdentifiers, scopeOf } from '../../ast/scope.js';
import type { CallSite } from '../../expansion/macro.js';
import { macroError } from '../../text/errors/index.js';
import { spanOf } from '../../text/span.js';
import type { Binding, Holding, Pattern, RangeVariable } from '../model.js';

/** The clause that took a variable out of scope, and what to do about it. */
export interface Ending {
  clause: string;
  line: number;
  mend: string;
}

export interface Use {
  reference: Reference;
  variable: RangeVariable;
}

/** Follows the range variables of one query from clause to clause. */
export class RangeScope {
  /** The position of the clause being read. */
  position = 0;
  /** The names from around the query that its clauses so far assign, or assign a property of. */
  readonly assignedOuterNames = new Set<string>();
  private readonly visible = new Map<string, RangeVariable>();
  private readonly ended = new Map<string, Ending>();
  private readonly declared: RangeVariable[] = [];
  /** The names that the query's row clauses take from around it. */
  private readonly outerNames = new Set<string>();

  constructor(private readonly site: CallSite) {}

  has(name: string): boolean {
    return this.visible.has(name);
  }

  get(name: string): RangeVariable | undefined {
    return this.visible.get(name);
  }

  variables(): RangeVariable[] {
    return [...this.visible.values()];
  }

  /** `holds` describes the whole value, and so only a pattern that is a name. */
  declare(pattern: Pattern, holds?: Holding): Binding {
    const variables = boundIdentifiers(pattern).map(({ name }): RangeVariable => ({ name, uses: [], lastUse: -1 }));
    if (t.isIdentifier(pattern)) variables[0].holds = holds;
    for (const variable of variables) this.visible.set(variable.name, variable);
    this.declared.push(...variables);
    return { pattern, variables };
  }

  end(variables: readonly RangeVariable[], ending: Ending): void {
    for (const { name } of variables) {
      this.visible.delete(name);
      this.ended.set(name, ending);
    }
  }

  /** Finds the uses of range variables in an expression, or in a pattern that has just been declared. */
  resolve(node: t.Node, role: 'row' | 'pattern' | 'argument'): Use[] {
    const bound = new Set<t.Node>(role === 'pattern' ? boundIdentifiers(node) : []);
    const uses: Use[] = [];
    for (const reference of freeReferences(node)) {
      const { name, extra } = reference.node;
      // A nested expansion's `Array` is respelled later, if a variable hides it.
      if (extra?.globalArray) continue;
      const variable = this.visible.get(name);
      if (!variable) {
        this.refuseEnded(reference);
        if (role !== 'argument') this.outerNames.add(name);
        if (isPathAssigned(reference)) this.assignedOuterNames.add(name);
      } else if (bound.has(reference.node)) variable.declaration = reference;
      else {
        if (isAssigned(reference)) throw macroError('range-variable-assigned', spanOf(reference.node), name);
        variable.uses.push(reference);
        variable.lastUse = this.position;
        uses.push({ reference, variable });
      }
    }
    return uses;
  }

  /**
   * The generated loops keep every variable in scope to the end. So one gets a new name if it would hide an outer
   * variable, one of `reserved`, or an earlier range variable. Gives the final names.
   */
  makeNamesUnique(reserved: Iterable<string>): Set<string> {
    const taken = new Set([...this.outerNames, ...reserved]);
    for (const variable of this.declared) {
      if (taken.has(variable.name)) {
        variable.name = this.site.names.local(variable.name);
        for (const reference of [variable.declaration!, ...variable.uses]) rename(reference, variable.name);
      }
      taken.add(variable.name);
    }
    return new Set(this.declared.map(({ name }) => name));
  }

  private refuseEnded({ node }: Reference): void {
    const ending = this.ended.get(node.name);
    if (ending && !scopeOf(this.site.place, node.name)) {
      throw macroError('out-of-scope', spanOf(node), node.name, ending.clause, ending.line, ending.mend);
    }
  }
}

function isPathAssigned(place: Place): boolean {
  const member = memberOn(place);
  return member ? isPathAssigned(member) : isAssigned(place);
}
