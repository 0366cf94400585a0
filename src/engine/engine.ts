import {
  type Certainty,
  type DataLoader,
  type Finding,
  type Paragraph,
  type Policy,
  type ScanContext,
  scanParagraph,
  type Stage,
} from '../core';
import type { Database } from '../rules/rule';
import { BUILT_IN_IDS, type BuiltInId } from './built-in-ids';
import { loadStages, type Stages } from './stages';

/** Plain data, so that it can be sent to a worker. */
export interface EngineOptions {
  /** The built-in databases to use. All of them by default. */
  databases?: readonly BuiltInId[];
  /** The user's databases. They run first, in this order. */
  userDatabases?: readonly Database[];
  /** Switches single rules off, or changes their certainty, by `database/rule`. */
  ruleSettings?: Readonly<Record<string, Certainty | 'off'>>;
  neverCorrect?: readonly string[];
  typoMode?: 'safe' | 'expanded';
}

/** The finders, put together in their order. */
export class Engine {
  private readonly inOrder: Stage[];

  private constructor(
    readonly stages: Stages,
    readonly policy: Policy,
    private readonly lastStages: readonly Stage[] = [],
  ) {
    const { user, typos, rules, science } = stages;
    this.inOrder = [user, typos, rules, science, ...lastStages].filter((stage) => stage !== undefined);
  }

  static async create(options: EngineOptions, loadData: DataLoader): Promise<Engine> {
    const { databases = BUILT_IN_IDS, userDatabases = [], typoMode = 'safe' } = options;
    const rules = new Map(Object.entries(options.ruleSettings ?? {}));
    const stages = await loadStages({ databases, userDatabases, typoMode }, loadData);
    return new Engine(stages, { rules, neverCorrect: new Set(options.neverCorrect) });
  }

  /** The same engine with one more stage at the end, such as spelling. */
  withStage(stage: Stage): Engine {
    return new Engine(this.stages, this.policy, [...this.lastStages, stage]);
  }

  scan(paragraphs: readonly Paragraph[]): Finding[] {
    const all: Finding[] = [];
    for (const findings of this.scanEach(paragraphs)) for (const finding of findings) all.push(finding);
    return all;
  }

  /** Yields the findings of each paragraph, or of each chosen one, so that the caller can show progress or stop. */
  *scanEach(paragraphs: readonly Paragraph[], chosen: Iterable<Paragraph> = paragraphs): Generator<Finding[]> {
    const context: ScanContext = { mode: 'document', paragraphs };
    for (const paragraph of chosen) yield scanParagraph(paragraph, this.inOrder, context, this.policy);
  }

  /** Given bare text, the ids of the paragraphs whose formatting a scan needs: the answer to `needsDetail`. */
  candidates(bare: readonly Paragraph[]): string[] {
    return [...this.candidatesEach(bare)].flat();
  }

  /** Yields for each paragraph in turn: its id if it is a candidate, and nothing if not. */
  *candidatesEach(bare: readonly Paragraph[]): Generator<string[]> {
    const context: ScanContext = { mode: 'document', paragraphs: bare };
    for (const paragraph of bare) {
      const isCandidate =
        scanParagraph(paragraph, this.inOrder, context, this.policy).length > 0 ||
        this.inOrder.some((stage) => stage.learnsFrom?.(paragraph, context));
      yield isCandidate ? [paragraph.id] : [];
    }
  }
}
