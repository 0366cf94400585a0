export const WORD_NAMESPACES = [
  'http://schemas.openxmlformats.org/wordprocessingml/2006/main',
  'http://purl.oclc.org/ooxml/wordprocessingml/main',
];

/** The prefix that our code uses for each namespace. Transitional and Strict OOXML read alike. */
const PREFIXES = new Map([
  ...WORD_NAMESPACES.map((namespace) => [namespace, 'w'] as const),
  ['http://schemas.openxmlformats.org/officeDocument/2006/math', 'm'],
  ['http://purl.oclc.org/ooxml/officeDocument/math', 'm'],
  ['http://schemas.openxmlformats.org/markup-compatibility/2006', 'mc'],
  ['http://schemas.microsoft.com/office/2006/xmlPackage', 'pkg'],
]);

const MAX_CACHED_NAMES = 1_000;

/** The namespace declarations in force at one element. */
export class NamespaceScope {
  private readonly names = new Map<string, string>();

  constructor(
    private readonly attributes: Record<string, string> = { xmlns: '' },
    private readonly outer?: NamespaceScope,
  ) {}

  within(attributes: Record<string, string>): NamespaceScope {
    return new NamespaceScope(attributes, this);
  }

  /** Our name for a tag, or undefined if its prefix is not declared. */
  nameOf(tag: string): string | undefined {
    const known = this.names.get(tag);
    if (known !== undefined) return known;
    const colon = tag.indexOf(':');
    const namespace = this.declared(colon < 0 ? 'xmlns' : `xmlns:${tag.slice(0, colon)}`);
    if (namespace === undefined) return undefined;
    const prefix = PREFIXES.get(namespace);
    const name = (prefix ? `${prefix}:` : namespace && `{${namespace}}`) + tag.slice(colon + 1);
    if (this.names.size < MAX_CACHED_NAMES) this.names.set(tag, name);
    return name;
  }

  private declared(declaration: string): string | undefined {
    return this.attributes[declaration] ?? this.outer?.declared(declaration);
  }
}
