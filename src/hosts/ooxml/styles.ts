import { type Format, type ProtectedSpan, withFormat } from '../../core';
import { readRunStyle, type RunStyle } from './run-style';
import { attribute, child, childValue, isTrue, type XmlElement } from './xml';

/** What a run is like once the defaults, its styles and its own properties are put together. */
export interface RunLook {
  format: Format;
  /** The format that it would have with no properties of its own. */
  inheritedFormat: Format;
  isComplexScript: boolean;
  language: string | undefined;
  protection: ProtectedSpan['reason'] | undefined;
}

interface Style extends RunStyle {
  role?: 'code' | 'citation';
}

const CODE_STYLE =
  /\b(code|verbatim|preformatted|macro|listing|console|terminal)\b|\b(source text|html (keyboard|typewriter|sample))\b/i;
const CAPTION_STYLE = /caption|title|heading/i;
const CITATION_STYLE = /bibliograph/i;
const MONOSPACED_FONT = /courier|consolas|menlo|monaco|lucida console|\b(mono|code)\b/i;
/** Their letters show as other characters: an `m` in Symbol is µ. */
const SYMBOL_FONT = /^(symbol$|wingdings|webdings|mt extra)/i;
/** Set by both the paragraph's style and the run's, these cancel out. */
const TOGGLES = ['bold', 'italic', 'complexBold', 'complexItalic', 'hidden'] as const;
const MAX_STYLE_DEPTH = 64;

/** A document's styles part. */
export class Styles {
  private readonly definitions = new Map<string | undefined, XmlElement>();
  private readonly resolved = new Map<XmlElement, Style>();
  private readonly defaults: RunStyle;
  private readonly defaultParagraphStyle: XmlElement | undefined;
  /** In a typescript, such a font is no sign of code. */
  private readonly isMonospaced: boolean;

  constructor(root: XmlElement | undefined) {
    const styles = root?.children.filter(({ name }) => name === 'w:style') ?? [];
    for (const style of styles) this.definitions.set(attribute(style, 'styleId') ?? '', style);
    this.defaults = readRunStyle(child(child(child(root, 'w:docDefaults'), 'w:rPrDefault'), 'w:rPr'));
    this.defaultParagraphStyle = styles.find(
      (style) => attribute(style, 'type') === 'paragraph' && isTrue(attribute(style, 'default')),
    );
    this.isMonospaced = MONOSPACED_FONT.test(this.resolve(this.defaultParagraphStyle).font ?? this.defaults.font ?? '');
  }

  lookOf(paragraphStyleId: string | undefined, runProperties: XmlElement | undefined): RunLook {
    const runStyleId = childValue(runProperties, 'w:rStyle');
    const ofParagraph = this.resolve(this.definitions.get(paragraphStyleId) ?? this.defaultParagraphStyle);
    const ofRun = this.resolve(this.definitions.get(runStyleId));
    const inherited: Style = { ...this.defaults, ...ofParagraph, ...ofRun };
    for (const key of TOGGLES) if (ofParagraph[key]) inherited[key] = !ofRun[key];
    const style: Style = { ...inherited, ...readRunStyle(runProperties) };
    // Some generators use a style that they never define.
    style.role ??= roleOf(runStyleId) ?? roleOf(paragraphStyleId);
    const isComplexScript = style.isComplexScript ?? false;
    return {
      format: formatOf(style, isComplexScript),
      inheritedFormat: formatOf(inherited, isComplexScript),
      isComplexScript,
      language: isComplexScript ? style.complexLanguage : style.language,
      protection: this.protectionOf(style),
    };
  }

  private protectionOf({ hidden, role, noProof, font = '', isShifted }: Style): RunLook['protection'] {
    if (hidden) return 'hidden';
    const hasSpecialFont = SYMBOL_FONT.test(font) || (!this.isMonospaced && MONOSPACED_FONT.test(font));
    return role ?? (noProof || hasSpecialFont || isShifted ? 'code' : undefined);
  }

  private resolve(definition: XmlElement | undefined, depth = 0): Style {
    if (!definition || depth > MAX_STYLE_DEPTH) return {};
    let style = this.resolved.get(definition);
    if (!style) {
      const base = this.resolve(this.definitions.get(childValue(definition, 'w:basedOn')), depth + 1);
      const role = roleOf(childValue(definition, 'w:name'));
      style = { ...base, ...readRunStyle(child(definition, 'w:rPr')), ...(role && { role }) };
      this.resolved.set(definition, style);
    }
    return style;
  }
}

function roleOf(styleName = ''): Style['role'] {
  const words = styleName.replace(/([a-z])([A-Z\d])/g, '$1 $2').replaceAll('_', ' ');
  if (CAPTION_STYLE.test(words)) return undefined;
  if (CODE_STYLE.test(words)) return 'code';
  return CITATION_STYLE.test(words) ? 'citation' : undefined;
}

function formatOf(style: RunStyle, isComplexScript: boolean): Format {
  const [bold, italic] = isComplexScript ? [style.complexBold, style.complexItalic] : [style.bold, style.italic];
  return withFormat({}, { script: style.script, bold, italic, highlight: style.highlight });
}
