/** Errors in queries. */
export const queryMessages = {};
