import { FormatPrice, type Meter } from '@schemarena/meter';
import { isIpv4 } from './ip-address.js';

/** User information may hold any character, so a host may follow any `@`, and only a path may follow it. */
const HOST_AND_PORT = /(?:^|(?<=.)@)([^/@]+)(?![^/])/g;
const DOMAIN = /^[a-z\d\xa1-\ud7ff\ue000-\uffff.-]+\.[a-z\xa1-\ud7ff\ue000-\uffff]{2,}$/i;
const STRAY_SEPARATOR = /^[.-]|[.-]{2}/;

/** A web or FTP address on a public host, as ajv-formats has it. */
export function isUrl(text: string, meter: Meter): boolean {
  if (!/^(?:https?|ftp):\/\//i.test(text) || /\s/.test(text)) return false;
  for (const [, authority] of text.slice(text.indexOf('/') + 2).matchAll(HOST_AND_PORT)) {
    meter.spend(FormatPrice.Host + FormatPrice.Character * authority.length);
    const host = authority.replace(/:\d{2,5}$/, '');
    if (isIpv4(host) ? isPublic(host) : DOMAIN.test(host) && !STRAY_SEPARATOR.test(host)) return true;
  }
  return false;
}

/** Not private, loopback, link-local or multicast, nor the first or last address of a network. */
function isPublic(address: string): boolean {
  const [first, second] = address.split('.').map(Number);
  return (
    first < 224 &&
    !(first === 172 && second >> 4 === 1) &&
    !/^(?:0|10\.|127|169\.254|192\.168)|\.(?:0\d\d|0\d?$|255$)/.test(address)
  );
}
