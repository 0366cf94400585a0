/** What a paragraph's text holds, and what Word's search finds in it. */
import { run, type SideParts } from './packages';
import { codesIn, type Findings, type Probe } from './probe';

export const AUTHOR = 'w:author="Emend" w:date="2024-01-01T00:00:00Z"';
export const COMMENT: SideParts = {
  comments: `<w:comment w:id="1" ${AUTHOR}><w:p>${run('Check')}</w:p></w:comment>`,
};
export const COMMENT_MARK = '<w:r><w:commentReference w:id="1"/></w:r>';

const fieldMark = (type: string): string => `<w:r><w:fldChar w:fldCharType="${type}"/></w:r>`;

/** `searches` are named search strings. */
function inText(title: string, text: string, searches: Record<string, string>): Probe {
  return {
    title,
    async run({ sheet }) {
      await sheet.write(text);
      const findings: Findings = { 'reads as written': (await sheet.text()) === text };
      for (const [name, search] of Object.entries(searches)) findings[`hits for ${name}`] = await sheet.hits(search);
      return findings;
    },
  };
}

/** Puts something between "aa" and "bb". Any text that it has of its own is "xx". */
function between(title: string, xml: string, sideParts?: SideParts): Probe {
  return {
    title,
    async run({ sheet }) {
      await sheet.writeXml(`<w:p>${run('aa')}${xml}${run('bb.')}</w:p>`, sideParts);
      const text = await sheet.text();
      const own = xml.includes('>xx<') && {
        'in the text': text.includes('xx'),
        'hits in it': await sheet.hits('xx'),
        'hits through it': await sheet.hits('aaxxbb'),
      };
      return { 'text length': text.length, codes: codesIn(text), ...own, 'hits across it': await sheet.hits('aabb') };
    },
  };
}

export const SEARCH_PROBES: Probe[] = [
  inText('Straight and curly quotes, one of each', `a'b a’b "c “c`, { "'": "'", '’': '’', '"': '"' }),
  inText('Narrow and full-width digits, one of each', 'a2 a２', { narrow: '2', 'full-width': '２' }),
  inText('Plain and no-break spaces, one of each', 'a b.a\u00A0b', { plain: ' ', 'no-break': '\u00A0' }),
  inText('Two emoji, each before a letter', '😀a😀a', { 'the emoji': '😀', 'the letter': 'a' }),
  inText('Four underscores', '____', { two: '__' }),
  inText('A caret and a tab', 'a^b\tc', { '^^': '^^', '^t': '^t' }),
  inText('A line break', 'a\vb', { '^l': '^l' }),
  inText('Long search strings', 'a', { '255 characters': 'a'.repeat(255), '256 characters': 'a'.repeat(256) }),
  between(
    'A field',
    `${fieldMark('begin')}<w:r><w:instrText>QUOTE xx</w:instrText></w:r>${fieldMark('separate')}${run('xx')}${fieldMark('end')}`,
  ),
  between('Hidden text', run('xx', '<w:vanish/>')),
  between('A tracked deletion', `<w:del w:id="1" ${AUTHOR}><w:r><w:delText>xx</w:delText></w:r></w:del>`),
  between('A tracked insertion', `<w:ins w:id="1" ${AUTHOR}>${run('xx')}</w:ins>`),
  between('A link', `<w:hyperlink w:anchor="_top">${run('xx')}</w:hyperlink>`),
  between('An equation', '<m:oMath><m:r><m:t>xx</m:t></m:r></m:oMath>'),
  between('A footnote mark', '<w:r><w:footnoteReference w:id="1"/></w:r>', {
    footnotes: `<w:footnote w:id="1"><w:p>${run('Check')}</w:p></w:footnote>`,
  }),
  between('A comment mark', `<w:commentRangeStart w:id="1"/><w:commentRangeEnd w:id="1"/>${COMMENT_MARK}`, COMMENT),
  between('A symbol', '<w:r><w:sym w:font="Wingdings" w:char="F0E0"/></w:r>'),
  between('A no-break and an optional hyphen', '<w:r><w:noBreakHyphen/><w:softHyphen/></w:r>'),
];
