import type { ClauseSyntax } from '../../../../query/parse/syntax.js';
import type { QueryWriter } from '../query-writer.js';

export type ClauseKind = ClauseSyntax['kind'];

/** Adds the statements that give a clause its types. They never run, so they need not do what the clause does. */
export type Writing<Kind extends ClauseKind> = (clause: ClauseSyntax & { kind: Kind }, query: QueryWriter) => void;
