export { decodeText, type DetectedEncoding, detectEncoding } from './decode-text';
