export { DEVELOPMENT_URL, resolveSite, type SiteOptions } from './settings';
export { BUILT_SITE, generatedFiles, readSiteAddresses, type SiteAddresses, writeSite } from './site-files';
