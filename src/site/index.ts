export { DEVELOPMENT_URL, type SiteOptions } from './settings';
export { BUILT_SITE, generatedFiles, writeSite } from './site-files';
