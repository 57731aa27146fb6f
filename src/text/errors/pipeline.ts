/** Errors in pipelines. */
export const pipelineMessages = {};
