import { FormatPrice, type Meter } from '@schemarena/meter';
import { isMailDomain } from './email.js';
import { MAX_HOSTNAME_LENGTH } from './hostname.js';
import { isIdnHostname, pairsPrice } from './idn-hostname.js';
import { localPartCheck } from './local-part.js';

const NON_ASCII = '\\x80-\\uffff';
const LONE_SURROGATE = /\p{Cs}/u;
const WIDE_FULL_STOP = /[\u3002\uff0e\uff61]/;

const isUtf8LocalPart = localPartCheck(NON_ASCII, NON_ASCII);

/** RFC 6531's extended `Mailbox`, section 3.3. */
export function isIdnMailbox(text: string, meter: Meter): boolean {
  const at = text.lastIndexOf('@');
  const domain = text.slice(at + 1);
  return (
    at > 0 &&
    isUtf8LocalPart(text.slice(0, at)) &&
    !LONE_SURROGATE.test(text) &&
    (isMailDomain(domain) || isIdnDomain(domain, meter))
  );
}

/** An address need not be normalised (RFC 6532, section 3.1), though a U-label must be. */
function isIdnDomain(domain: string, meter: Meter): boolean {
  // Normalising takes quadratic time on a run of marks, and joins at most four code units into one.
  if (domain.length > 4 * MAX_HOSTNAME_LENGTH || WIDE_FULL_STOP.test(domain)) return false;
  meter.spend(FormatPrice.Label + pairsPrice(domain));
  return isIdnHostname(domain.normalize('NFC'), meter);
}
