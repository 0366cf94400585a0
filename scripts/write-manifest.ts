/** Writes manifest.xml, the manifest for development. Run it after a change to src/site. */
import { writeFileSync } from 'node:fs';
import { DEVELOPMENT_URL, generatedFiles } from '../src/site';

writeFileSync('manifest.xml', generatedFiles({ url: DEVELOPMENT_URL }).get('manifest.xml') ?? '');
