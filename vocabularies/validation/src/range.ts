import { defineBound } from './bound.js';

export const minimum = defineBound('minimum', 'min', false);
export const maximum = defineBound('maximum', 'max', false);
export const exclusiveMinimum = defineBound('exclusiveMinimum', 'min', true);
export const exclusiveMaximum = defineBound('exclusiveMaximum', 'max', true);
