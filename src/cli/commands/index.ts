import type { Command } from 'commander';
import { register as check } from './check';
import { register as fix } from './fix';
import { register as rules } from './rules';
import { register as serve } from './serve';
import { register as suggest } from './suggest';
import { register as type } from './type';
import { register as undo } from './undo';

/** In the order that --help lists them. Each loads its heavy code only when it runs. */
export const COMMANDS: ((program: Command) => void)[] = [fix, check, undo, type, suggest, rules, serve];
