// What the code of a file may change, judged by names alone.
import * as t from '@babel/types';
import { asMethodCall, isMember, isOnlyRead, pathText, propertyName } from '../../../ast/members.js';
import { childPlace, parentOf, walk, type Place } from '../../../ast/place.js';
import { isAssigned, isVariable } from '../../../ast/references.js';
import { withoutTypes } from '../../../ast/without-types.js';
import { names } from '../../methods.js';

const MUTATORS = names('push pop shift unshift splice sort reverse fill copyWithin set add delete clear');

export class Changes {
  /** The variables that are assigned, or whose array or collection is changed. */
  readonly variables = new Set<string>();
  /** The same for properties. */
  readonly properties = new Set<string>();
  /** The objects that get a property whose name is not written. */
  readonly unnamedTargets: Place[] = [];

  /** Notes what the node at `place` changes by itself. */
  note(place: Place): void {
    const { node } = place;
    if (isVariable(place) && isAssigned(place) && !isDeclared(place)) this.variables.add(place.node.name);
    else if (isMember(node) && place.key !== 'callee' && !isOnlyRead(place) && !isInitialised(place)) {
      this.noteValue(node.computed ? node.object : node);
      if (node.computed) this.unnamedTargets.push(childPlace(place, 'object'));
    } else if (t.isCallExpression(node) && pathText(node.callee) === 'Object.assign' && node.arguments[0]) {
      this.noteValue(node.arguments[0]);
      this.unnamedTargets.push(childPlace(place, 'arguments', 0));
    }
    const method = asMethodCall(node);
    if (method && (MUTATORS.has(method.name) || /^set[A-Z]/.test(method.name))) this.noteValue(method.member.object);
  }

  private noteValue(written: t.Node): void {
    const node = withoutTypes(written);
    if (t.isIdentifier(node)) this.variables.add(node.name);
    else if (isMember(node) && node.computed) this.noteValue(node.object);
    else if (isMember(node)) this.properties.add(propertyName(node) ?? '');
  }
}

/** Whether a name in a pattern is declared there, rather than assigned. */
function isDeclared(place: Place): boolean {
  const parent = parentOf(place);
  const isInPattern = t.isPatternLike(parent?.node) || t.isObjectProperty(parent?.node);
  return parent && isInPattern ? isDeclared(parent) : place.key === 'id' || place.key === 'params' || !parent;
}

function functionAround(place: Place | undefined): Place<t.Function> | undefined {
  return !place || t.isFunction(place.node) ? (place as Place<t.Function>) : functionAround(place.parent);
}

const isInitialised = (member: Place): boolean =>
  t.isThisExpression((member.node as t.MemberExpression).object) &&
  t.isClassMethod(functionAround(member)?.node, { kind: 'constructor' });

export interface FileFacts {
  /** Anywhere. */
  all: Changes;
  /** In the body of a function or a loop, which could run during a query. */
  repeated: Changes;
  /** In a generator or an iterator's `next`, which runs as a source is read. */
  ofSources: Changes;
  /** The methods that the file defines, by name. */
  methods: Map<string, Place[]>;
}

const known = new WeakMap<t.Node, FileFacts>();

export function fileFactsAt(place: Place): FileFacts {
  if (place.parent) return fileFactsAt(place.parent);
  if (!known.has(place.node)) known.set(place.node, survey(place.node));
  return known.get(place.node)!;
}

function methodName({ node, parent, key }: Place): string | undefined {
  if (!t.isFunction(node)) return undefined;
  const owner = key === 'value' ? parent!.node : node;
  if (key === 'right' && t.isAssignmentExpression(parent!.node) && isMember(parent!.node.left)) {
    return propertyName(parent!.node.left);
  }
  return 'key' in owner && t.isIdentifier(owner.key) ? owner.key.name : undefined;
}

function survey(program: t.Node): FileFacts {
  const facts: FileFacts = {
    all: new Changes(),
    repeated: new Changes(),
    ofSources: new Changes(),
    methods: new Map(),
  };
  const reach = new Map<Place | undefined, Changes[]>([[undefined, [facts.all]]]);
  walk({ node: program }, (place) => {
    const { node } = place;
    const method = methodName(place);
    if (method) facts.methods.set(method, [...(facts.methods.get(method) ?? []), place]);
    let changes = reach.get(place.parent)!;
    if (method === 'next' || (t.isFunction(node) && node.generator))
      changes = [facts.all, facts.repeated, facts.ofSources];
    else if (changes.length === 1 && (t.isFunction(node) || t.isLoop(node))) changes = [facts.all, facts.repeated];
    reach.set(place, changes);
    if (node.loc) for (const each of changes) each.note(place);
  });
  return facts;
}
