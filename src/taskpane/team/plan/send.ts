import type { Language } from '../../i18n/messages';
import { isString, objectOf, oneOf } from '../../storage/guards';
import { describeProblem } from '../problem-messages';
import { failure, type Outcome } from '../problems';
import { checkAddress, isWebPage, readAtMost, request } from '../request';
import { messages } from './messages';

const LONGEST_REASON_BYTES = 1_000;

export interface Receipt {
  isTaken: boolean;
  /** In the user's language. */
  text: string;
}

const hasAddress = objectOf({ version: oneOf(1), contributeUrl: isString });

/** The address that the site was packaged with. Undefined if there is none, or if config.json cannot be had. */
export async function contributeUrlIn(configUrl: string): Promise<string | undefined> {
  const reply = await request(configUrl, {}, async (response) => ({ config: (await response.json()) as unknown }));
  if ('problem' in reply || !hasAddress(reply.config)) return undefined;
  const checked = checkAddress(reply.config.contributeUrl);
  return 'url' in checked ? checked.url : undefined;
}

async function receiptOf(response: Response, language: Language): Promise<Outcome<Receipt>> {
  const m = messages[language];
  const refused = (text: string): Receipt => ({ isTaken: false, text });
  if (response.ok) return isWebPage(response) ? refused(m.unconfirmed) : { isTaken: true, text: m.sent };
  switch (response.status) {
    case 404:
    case 405:
    case 415:
      return refused(m.noInbox(response.status));
    case 413:
      return refused(m.tooLarge);
    case 422: {
      const reason = isWebPage(response) ? undefined : await readAtMost(response, LONGEST_REASON_BYTES);
      return refused(m.invalid((await reason?.text())?.trim() ?? '').trim());
    }
    case 429:
      return refused(m.tooMany(Math.ceil(Number(response.headers.get('Retry-After')) / 60)));
    case 507:
      return refused(m.full);
    default:
      return failure('status', response.status);
  }
}

/** Sends the text as it is, and follows no redirect: it goes to the address that the user was shown, or nowhere. */
export async function sendContribution(url: string, body: string, language: Language): Promise<Receipt> {
  const init: RequestInit = {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body,
    redirect: 'error',
  };
  const outcome = await request(url, init, (response) => receiptOf(response, language));
  if (!('problem' in outcome)) return outcome;
  return { isTaken: false, text: messages[language].failed(describeProblem(outcome.problem, language)) };
}
