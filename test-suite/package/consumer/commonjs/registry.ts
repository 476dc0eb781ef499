import { Registry } from 'schemarena';

export const registry = new Registry();
