export { MessageError, type MessageErrorCode } from './message-error.js';
export { type MessageOptions, type MessageResult, MessageValidator } from './message-validator.js';
export { negotiate } from './negotiate.js';
export { type Representation, schemaHeaders } from './representation.js';
export { schemasOf } from './schemas-of.js';
