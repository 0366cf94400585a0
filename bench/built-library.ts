import { createRequire } from 'node:module';
import { main } from '../package.json';
import type * as Library from '../src';

/**
 * The library as it is shipped. Run from source, tsx would put a getter behind every import and name every closure
 * as it is made, which doubles the time of our code and adds nothing to that of a baseline.
 */
export const library = createRequire(__filename)(`../${main}`) as typeof Library;
