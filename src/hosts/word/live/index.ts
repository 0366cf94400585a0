export { WordLiveHost } from './word-live-host';
