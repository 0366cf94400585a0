import type { Sheet } from './sheet';

/** The steps that need a person. The pane has the words for each. */
export type GuidedStep = 'type' | 'bleed' | 'autoCorrect' | 'compose' | 'undoBatch' | 'undoExpand';

/** Facts by name. They are counts, verdicts and character codes, so that nothing a person typed can get into one. */
export type Findings = Record<string, string | number | boolean | null | undefined>;

export interface Bench {
  sheet: Sheet;
  /** Resolves to false if the person skips the step. */
  ask(step: GuidedStep): Promise<boolean>;
}

/** One thing to try, in a document that is empty at the start. */
export interface Probe {
  title: string;
  /** The WordApi version that it needs, if that is above 1.3. */
  needs?: string;
  run(bench: Bench): Promise<Findings | 'skipped'>;
}

/** The codes of what is not a letter, a digit, a space or a full stop. */
export function codesIn(text: string): string {
  const codes = [...text.replace(/[\p{L}\p{N} .]/gu, '')].map(
    (character) => `U+${(character.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, '0')}`,
  );
  return codes.join(' ') || 'none';
}

/** Only the code: Word's messages may quote the document. */
export function errorIn(error: unknown): string {
  const { code, name } = (error ?? {}) as { code?: string; name?: string };
  return `error ${code ?? name ?? 'unknown'}`;
}

export function wait(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}
