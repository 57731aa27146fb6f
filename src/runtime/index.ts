export { NONE as $NONE, readOption as $option } from './option.js';
export { $result, err, ok, type Err, type Ok, type Result } from './result.js';
