export { default, pipe, pipeRes, pipeOpt, pipeMaybe, ignore, flow } from '../unexpanded.mjs';
