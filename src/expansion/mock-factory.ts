// Jest moves `jest.mock` above the imports, and so refuses a factory that uses a name from outside, unless that begins
// with `mock`. Helpers are safe under such a name: their import comes first, before any that could run a factory.
import * as t from '@babel/types';
import type { Place } from '../ast/place.js';

export const MOCK_PREFIX = 'mock';

/** `jest` may have any name, and calls may be chained, so only the method is looked at. */
export function isMockCall(node: t.Node): boolean {
  return (
    t.isCallExpression(node) &&
    t.isMemberExpression(node.callee) &&
    t.isIdentifier(node.callee.property, { name: 'mock' })
  );
}

export function isInMockCall(place: Place | undefined): boolean {
  while (place && !isMockCall(place.node)) place = place.parent;
  return place !== undefined;
}
