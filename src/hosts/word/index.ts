export { WordHost } from './word-host';
