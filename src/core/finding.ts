import type { Edit } from './edit';
import type { Paragraph } from './paragraph';
import type { Span } from './span';

/** A certain finding is applied by default. A suggested one is applied only when it is accepted. */
export type Certainty = 'certain' | 'suggested';

export interface RuleSource {
  database: string;
  /** Stable within the database, since settings are stored under it. */
  rule: string;
  /** One short English sentence for the reader. */
  reason: string;
}

/** What a finder wants done. The span is the whole thing that a person would look at, and holds every edit. */
export interface Proposal extends Span, RuleSource {
  certainty: Certainty;
  /** Sorted and disjoint. The resolver shrinks them, and drops what is right already. */
  edits: Edit[];
  /** Other readings, best first, each in place of `edits`. Only for suggestions. */
  alternatives?: Edit[][];
}

/** One thing to accept or reject, in the offsets of the paragraph as the host read it. */
export interface Finding extends Proposal {
  paragraphId: string;
  /** The text of the span. */
  text: string;
}

export interface ScanContext {
  mode: 'document' | 'typing';
  /** The whole document as it was read, or as much of it as is known. */
  paragraphs: readonly Paragraph[];
}

/** A pure function. Where its proposals conflict, the earlier one wins. */
export type Finder = (paragraph: Paragraph, context: ScanContext) => Proposal[];

/** Hands proposals to the resolver, and returns the paragraph that the certain ones leave. */
export type Settle = (proposals: readonly Proposal[]) => Paragraph;

/** Sees the text that the stage before leaves. It settles once, or once for each rule that must see the last. */
export interface Stage {
  /** The user's stages may change soft-protected text, and later stages never reverse them. */
  owner: 'user' | 'builtIn';
  run(paragraph: Paragraph, context: ScanContext, settle: Settle): void;
  /** True if the stage would learn from this paragraph's formatting, even with nothing to correct in it. */
  learnsFrom?(paragraph: Paragraph, context: ScanContext): boolean;
}

export function stageOf(finder: Finder): Stage {
  return { owner: 'builtIn', run: (paragraph, context, settle) => void settle(finder(paragraph, context)) };
}

/** Works something out about the whole document once for each scan, when it is first asked for. */
export function oncePerScan<T>(compute: (context: ScanContext) => T): (context: ScanContext) => T {
  const results = new WeakMap<ScanContext, T>();
  return (context) => {
    if (!results.has(context)) results.set(context, compute(context));
    return results.get(context) as T;
  };
}

/** The key under which a rule is switched off or given another certainty. */
export function ruleKey({ database, rule }: Pick<RuleSource, 'database' | 'rule'>): string {
  return `${database}/${rule}`;
}

/** Inputs and results are written as `toHtml` writes them. */
export interface RuleExamples {
  /** Pairs of input and result, with the rule's suggestions accepted. */
  changes?: [string, string][];
  leaves?: string[];
}

/** What the pane lists about a built-in rule, whether it is a pattern or a piece of grammar. */
export interface RuleSummary {
  database: string;
  id: string;
  note: string;
  /** The note in other languages, by BCP 47 tag. */
  translations?: Record<string, string>;
  /** Absent where the context decides. */
  certainty?: Certainty;
  examples: RuleExamples;
}
