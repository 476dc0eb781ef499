import { check } from './check.js';
import type { Request } from './messages.js';

addEventListener('message', ({ data }: MessageEvent<Request>) => postMessage(check(data)));
