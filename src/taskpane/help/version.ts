import description from '../../../package.json';

export const VERSION = description.version;
