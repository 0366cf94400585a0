import { type Command, InvalidArgumentError } from 'commander';
import type { SuggestFlags } from '../run-suggest';

const EXAMPLES = `
Examples:
  emend suggest relatvity sklof                     Three suggestions for each word
  emend suggest --top 1 --language en-GB < list.txt
  emend suggest --dictionary built-in --dictionary terms.txt --dictionary nl_NL.dic --save-index my.index
  emend suggest --dictionary my.index zuurstoff     Start faster, from the saved index
  emend suggest --score pairs.tsv                   How often the answer comes first`;

function wholeNumber(least: number): (value: string) => number {
  return (value) => {
    if (/^\d{1,4}$/.test(value) && Number(value) >= least) return Number(value);
    throw new InvalidArgumentError(`Give a whole number from ${least} to 9999.`);
  };
}

export function register(program: Command): void {
  program
    .command('suggest')
    .summary('suggest spellings for words')
    .description('Prints a line for each word: its suggestions, best first, with tabs between them.')
    .argument('[words...]', 'the words (default: a word a line from standard input)')
    .option('--top <count>', 'how many suggestions to give', wholeNumber(1), 3)
    .option('--max-distance <edits>', 'leave out words that are more edits away', wholeNumber(0))
    .option(
      '--dictionary <file>',
      'a word list, "word count" lines, a Hunspell .dic, a saved index, or built-in (the default); repeatable',
      (file: string, files: string[] = []) => [...files, file],
    )
    .option('--language <tag>', 'en-US or en-GB for one spelling only, or the language of a word list')
    .option('--keyboard <name>', 'qwerty (the default), azerty, qwertz, colemak, dvorak, none, or rows as abc,def,ghi')
    .option('--dyslexia', 'count scrambled and mirrored letters as smaller slips')
    .option('--json', 'print each line as JSON, with distance, frequency and score')
    .option('--score <file>', 'print the accuracy on a file of typo<TAB>answer lines')
    .option('--save-index <file>', 'save the dictionaries as one index')
    .option('--encoding <name>', 'the encoding of the input and the lists (default: detected)')
    .addHelpText('after', EXAMPLES)
    .action(async (words: string[], flags: SuggestFlags) => (await import('../run-suggest')).runSuggest(words, flags));
}
