import { parse } from '@babel/parser';
import * as t from '@babel/types';
import { forEachChild, type Place } from '../../ast/place.js';
import { isAssigned, isVariable } from '../../ast/references.js';
import { scopeOf } from '../../ast/scope.js';
import type { MacroText } from '../../text/macro-text.js';
import { contains, spanOf, type Span } from '../../text/span.js';
import { attempt, optionsFor } from '../translate/host-file.js';
import type { Translation } from '../translate/index.js';

/** One use, in macro text, of a name from outside it. Every span counts in the file. */
export interface Use extends Span {
  name: string;
  kind: 'read' | 'write' | 'type' | 'typeof' | 'mention';
  /** The properties read from it, as in `props.user?.id`. */
  members: (Span & { name: string; optional: boolean })[];
  /** Whether the last of them is called or assigned to, so that what is read is the object that has it. */
  endsInReceiver: boolean;
  /** Whether it may run after the call site has been evaluated, as the body of a function does. */
  isDeferred: boolean;
}

const TYPE_NAME_KEYS = new Set(['typeName', 'exprName', 'left']);

/** Reads the uses off the virtual code, in which the names of the text have the scopes of ordinary JavaScript. */
export function usesInText({ virtual, sites }: Translation, fileName: string): Use[] {
  const program = attempt(() => parse(virtual.code, optionsFor(fileName)).program);
  if (!program) return sites.flatMap(({ text }) => mentionsIn(text));

  const inFile = (node: t.Node): Span | undefined => virtual.copiedFrom(spanOf(node));
  const isInText = (span: Span): boolean =>
    sites.some(
      ({ text }) =>
        contains(text.locate({ start: 0, end: text.value.length }), span) &&
        !text.holes.some((hole) => contains(text.locate(hole), span)),
    );
  const isOutsideText = (scope: t.Node | undefined): boolean => {
    if (!scope || t.isProgram(scope)) return true;
    const opening = virtual.copiedFrom({ start: scope.start!, end: scope.start! + 1 });
    return opening !== undefined && !isInText(opening);
  };

  const uses: Use[] = [];
  const visit = (place: Place, isInType: boolean, isDeferred: boolean): void => {
    const { node } = place;
    const span = node.type === 'Identifier' || node.type === 'JSXIdentifier' ? inFile(node) : undefined;
    const kind = span && isInText(span) ? kindOf(place, isInType) : undefined;
    const { name } = node as t.Identifier;
    if (kind && isOutsideText(scopeOf(place, name)?.node)) {
      uses.push({ ...span!, name, kind, isDeferred, ...chainFrom(place, inFile) });
    }
    const defers = t.isFunction(node) ? !isOutsideText(node) : isDeferred;
    forEachChild(node, (child, key, index) => {
      visit({ node: child, parent: place, key, index }, isInType || t.isTSType(child), defers);
    });
  };
  visit({ node: program }, false, false);
  return uses;
}

/** While some text is half-typed, each word counts. */
function mentionsIn(text: MacroText): Use[] {
  return [...text.value.matchAll(/[\p{ID_Continue}$]+/gu)].map(({ index, 0: name }) => ({
    ...text.locate({ start: index, end: index + name.length }),
    name,
    kind: 'mention',
    members: [],
    endsInReceiver: false,
    isDeferred: false,
  }));
}

function kindOf(place: Place, isInType: boolean): Use['kind'] | undefined {
  if (!isInType) return isVariable(place) ? (isAssigned(place) ? 'write' : 'read') : undefined;
  if (!TYPE_NAME_KEYS.has(place.key!)) return undefined;
  let name = place;
  while (name.key === 'left') name = name.parent!;
  return name.key === 'exprName' ? 'typeof' : 'type';
}

function chainFrom(name: Place, inFile: (node: t.Node) => Span | undefined): Pick<Use, 'members' | 'endsInReceiver'> {
  const members: Use['members'] = [];
  let place = name;
  for (; place.key === 'object'; place = place.parent!) {
    const { computed, property, optional } = place.parent!.node as t.OptionalMemberExpression;
    const span = !computed && property.type === 'Identifier' && inFile(property);
    if (!span) break;
    members.push({ ...span, name: property.name, optional: optional === true });
  }
  return { members, endsInReceiver: place.key === 'callee' || place.key === 'tag' || isAssigned(place) };
}
