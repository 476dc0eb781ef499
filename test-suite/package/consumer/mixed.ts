// A class with private members has one type, whichever kind of module named it.

import type { Registry } from 'schemarena';
import { registry } from './commonjs/registry.js';

export const shared: Registry = registry;
