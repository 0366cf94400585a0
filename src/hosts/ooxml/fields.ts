/** Fields that show nothing, such as index entries. */
const INVISIBLE_FIELD = /^\s*(XE|TC|TA|RD|SET|ASK|ADDIN|PRIVATE)\b/i;

interface OpenField {
  code: string;
  hasResult: boolean;
}

/** Follows complex fields, which nest, and which run on across runs and paragraphs. */
export class FieldTracker {
  private readonly open: OpenField[] = [];
  private withoutResult = 0;

  get isInField(): boolean {
    return this.open.length > 0;
  }

  get isInCode(): boolean {
    return this.withoutResult > 0;
  }

  addCode(code: string): void {
    const field = this.open.at(-1);
    if (field) field.code += code;
  }

  /** Takes a `w:fldCharType`. True if it ends a field that Word draws from its code alone, such as a check box. */
  pass(type: string | undefined): boolean {
    const field = this.open.at(-1);
    if (type === 'begin') {
      this.open.push({ code: '', hasResult: false });
      this.withoutResult++;
      return false;
    }
    if (!field) return false;
    const isDrawn = type === 'end' && !field.hasResult && !INVISIBLE_FIELD.test(field.code);
    if (!field.hasResult) this.withoutResult--;
    field.hasResult = true;
    if (type === 'end') this.open.pop();
    return isDrawn;
  }
}
