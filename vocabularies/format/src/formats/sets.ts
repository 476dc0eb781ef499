import type { Meter } from '@schemarena/meter';
import { isPattern } from '@schemarena/regex';
import { isBase64 } from '@schemarena/vocabulary-content';
import { isColor } from './color.js';
import { isDate, isDateTime, isPlainTime, isTime } from './date-time.js';
import { isDuration } from './duration.js';
import { isAddrSpec, isMailbox } from './email.js';
import { isExtendedDateTime } from './extended-date-time.js';
import { isHostname } from './hostname.js';
import { isIdnMailbox } from './idn-email.js';
import { isHostnameWithALabels, isIdnHostname } from './idn-hostname.js';
import { isIpv4, isIpv6 } from './ip-address.js';
import { isIsoDateTime, isIsoTime } from './iso-time.js';
import {
  isJsonPointer,
  isRelativeJsonPointer,
  isRelativeJsonPointer2020,
  isRelativeJsonPointerV1,
} from './json-pointer.js';
import { isIri, isIriReference, isUri, isUriReference } from './uri.js';
import { isUriTemplate } from './uri-template.js';
import { isUrl } from './url.js';
import { isUuid } from './uuid.js';

/** Charges for what it does beyond a plain scan of the text. Only the meter throws. */
export type FormatCheck = (text: string, meter: Meter) => boolean;
export type FormatSet = Readonly<Record<string, FormatCheck>>;

/** Sets have no prototype, so that a schema cannot name `constructor` as a format. */
function formatSet(...parts: FormatSet[]): FormatSet {
  return Object.freeze(Object.assign(Object.create(null), ...parts));
}

export const acceptAny = (): boolean => true;

// The annotations let a bundle for one dialect leave out the sets and checks that it does not reach.

export const draft03Formats: FormatSet = /* @__PURE__ */ formatSet({
  color: isColor,
  date: isDate,
  'date-time': isDateTime,
  email: isAddrSpec,
  'host-name': isHostname,
  'ip-address': isIpv4,
  ipv6: isIpv6,
  phone: acceptAny,
  regex: isPattern,
  style: acceptAny,
  time: isPlainTime,
  uri: isUri,
  'utc-millisec': acceptAny,
});

export const draft04Formats: FormatSet = /* @__PURE__ */ formatSet({
  'date-time': isDateTime,
  email: isAddrSpec,
  hostname: isHostname,
  ipv4: isIpv4,
  ipv6: isIpv6,
  uri: isUri,
});

export const draft06Formats: FormatSet = /* @__PURE__ */ formatSet(draft04Formats, {
  'json-pointer': isJsonPointer,
  'uri-reference': isUriReference,
  'uri-template': isUriTemplate,
});

export const draft07Formats: FormatSet = /* @__PURE__ */ formatSet(draft06Formats, {
  date: isDate,
  hostname: isHostnameWithALabels,
  'idn-email': isIdnMailbox,
  'idn-hostname': isIdnHostname,
  iri: isIri,
  'iri-reference': isIriReference,
  regex: isPattern,
  'relative-json-pointer': isRelativeJsonPointer,
  time: isTime,
});

export const draft2019Formats: FormatSet = /* @__PURE__ */ formatSet(draft07Formats, {
  duration: isDuration,
  uuid: isUuid,
});

export const draft2020Formats: FormatSet = /* @__PURE__ */ formatSet(draft2019Formats, {
  email: isMailbox,
  'relative-json-pointer': isRelativeJsonPointer2020,
});

export const v1Formats: FormatSet = /* @__PURE__ */ formatSet(draft2020Formats, {
  'date-time': isExtendedDateTime,
  'relative-json-pointer': isRelativeJsonPointerV1,
});

/** What `formats: 'all'` adds to a dialect's own: those of 2020-12, OpenAPI and ajv-formats. */
export const furtherFormats: FormatSet = /* @__PURE__ */ formatSet(draft2020Formats, {
  binary: acceptAny,
  byte: isBase64,
  'iso-date-time': isIsoDateTime,
  'iso-time': isIsoTime,
  'json-pointer-uri-fragment': (text) =>
    /^#[^?]*$/.test(text) && isJsonPointer(text.slice(1)) && isUriReference(text),
  password: acceptAny,
  url: isUrl,
});
