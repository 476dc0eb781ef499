export { proposals } from '@schemarena/vocabulary-proposals';
