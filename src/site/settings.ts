import { createHash } from 'node:crypto';
import { InputError } from '../core';

export const DEVELOPMENT_URL = 'https://localhost:3000/';

export interface SiteOptions {
  /** Where the site is hosted. */
  url: string;
  /** Where the improvement plan sends databases. */
  contributeUrl?: string;
  provider?: string;
  /** An e-mail address or URL. */
  contact?: string;
  id?: string;
}

/** The options checked and completed. `url` ends with a slash. */
export type Site = SiteOptions & Required<Pick<SiteOptions, 'provider' | 'id'>>;

export function resolveSite(options: SiteOptions): Site {
  const address = secureUrl(options.url, "The site's address");
  if (address.search || address.hash) throw new InputError(`The site's address ${options.url} must not hold ? or #.`);
  const url = address.origin + address.pathname.replace(/\/*$/, '/');
  const { id = idFor(url), provider = 'Emend' } = options;
  if (!/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(id)) throw new InputError(`The id ${id} is not a GUID.`);
  if (provider.trim() === '') throw new InputError("The provider's name is empty.");
  const contributeUrl = options.contributeUrl && secureUrl(options.contributeUrl, 'The address for contributions').href;
  return { ...options, url, id, provider, contributeUrl };
}

function secureUrl(text: string, name: string): URL {
  if (!URL.canParse(text)) throw new InputError(`${name}, ${text}, is not a URL such as https://example.org/emend.`);
  const url = new URL(text);
  if (url.protocol !== 'https:')
    throw new InputError(`${name}, ${text}, must start with https://. Office requires it.`);
  if (url.username || url.password) throw new InputError(`${name} must not hold a user name or password.`);
  return url;
}

/** The same for every build of one site, so that Office sees an update, and different between sites. */
function idFor(url: string): string {
  const hex = createHash('sha256').update(url).digest('hex');
  return `${hex.slice(0, 8)}-${hex.slice(8, 12)}-4${hex.slice(13, 16)}-8${hex.slice(17, 20)}-${hex.slice(20, 32)}`;
}
