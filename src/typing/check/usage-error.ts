/** A fault in how the command was called or set up, shown without a stack. */
export class UsageError extends Error {}
