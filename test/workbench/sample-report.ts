import { buildDocx, paragraphXml, runsXml } from '../host/build-docx';

// An invented plant, typed the way people type: flat formulas, careless units, a few typos, and look-alikes to leave.

function style(id: string, name: string, paragraph: string, run: string): string {
  const head = `<w:style w:type="paragraph" w:styleId="${id}"><w:name w:val="${name}"/><w:basedOn w:val="Normal"/>`;
  return `${head}<w:pPr>${paragraph}</w:pPr><w:rPr>${run}</w:rPr></w:style>`;
}

const STYLES = [
  '<w:docDefaults><w:rPrDefault><w:rPr><w:rFonts w:ascii="Calibri" w:hAnsi="Calibri"/><w:sz w:val="22"/>',
  '<w:lang w:val="en-GB"/></w:rPr></w:rPrDefault><w:pPrDefault><w:pPr><w:spacing w:after="140"/></w:pPr></w:pPrDefault>',
  '</w:docDefaults><w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/></w:style>',
  style('Title', 'Title', '', '<w:b/><w:color w:val="17365D"/><w:sz w:val="40"/>'),
  style('Heading1', 'heading 1', '<w:outlineLvl w:val="0"/>', '<w:b/><w:color w:val="1F4E79"/><w:sz w:val="28"/>'),
  style('Caption', 'caption', '', '<w:i/><w:color w:val="44546A"/><w:sz w:val="20"/>'),
  style('Header', 'header', '', '<w:color w:val="595959"/><w:sz w:val="18"/>'),
  style('FootnoteText', 'footnote text', '', '<w:sz w:val="18"/>'),
].join('');

function table(rows: string[][]): string {
  const borders = ['top', 'left', 'bottom', 'right', 'insideH', 'insideV'].map(
    (side) => `<w:${side} w:val="single" w:sz="4" w:color="BFBFBF"/>`,
  );
  const cell = (text: string, isHead: boolean) =>
    isHead
      ? `<w:tc><w:tcPr><w:shd w:val="clear" w:fill="DEEAF6"/></w:tcPr>${paragraphXml(`<b>${text}</b>`)}</w:tc>`
      : `<w:tc>${paragraphXml(text)}</w:tc>`;
  return [
    `<w:tbl><w:tblPr><w:tblW w:w="5000" w:type="pct"/><w:tblBorders>${borders.join('')}</w:tblBorders></w:tblPr>`,
    `<w:tblGrid>${'<w:gridCol w:w="2250"/>'.repeat(rows[0].length)}</w:tblGrid>`,
    ...rows.map((row, index) => `<w:tr>${row.map((text) => cell(text, index === 0)).join('')}</w:tr>`),
    '</w:tbl>',
  ].join('');
}

const raised = (content: string) => `<w:r><w:rPr><w:vertAlign w:val="superscript"/></w:rPr>${content}</w:r>`;

const BODY = [
  paragraphXml('Wastewater works: quarterly report', 'Title'),
  paragraphXml('1 Summary', 'Heading1'),
  `<w:p>${runsXml(
    'The works treated 24,500 m3/d on average, and met its permit in every week. The A2O process removed 94% of the ' +
      'influent cod and 97% of the BOD5.',
  )}${raised('<w:footnoteReference w:id="1"/>')}${runsXml(
    ' Effluent NH3-N stayed below 1.5 mg/L, and PO43- fell once FeCl3 dosing began. There was no odour complaint, ' +
      'for the first time this century.',
  )}</w:p>`,
  paragraphXml('2 Water quality', 'Heading1'),
  paragraphXml('Table 1. Means of daily composite samples from points S1 and S4', 'Caption'),
  table([
    ['Parameter', 'Influent', 'Effluent', 'Permit'],
    ['codcr (mg/L)', '412', '24', '50'],
    ['BOD5 (mg/L)', '188', '5.6', '10'],
    ['NH4+ (mg/L)', '46', '1.1', '6'],
    ['Turbidity (ntu)', '160', '1.8', '5'],
  ]),
  paragraphXml('3 Operation', 'Heading1'),
  paragraphXml(
    'The aeration tanks ran at an mlss of 3,600 mg/L and a load of 0.45 kg/(m3·d). A new 55KW blower now supplies O2 ' +
      'through a dn300 main at 0.07 Mpa, whcih cut CO2 emissions from electricity by a tenth.',
  ),
  paragraphXml(
    'The scrubber recieved air with up to 12 ppm of H2S. It is dosed with NaOH and H2O2, and the spent liquor, rich in ' +
      'SO42-, returns to the inlet. Sludge is limed with Ca(OH)2 and dried on 1,200 m2 of beds.',
  ),
  paragraphXml('4 Next quarter', 'Heading1'),
  paragraphXml('We will measure N2O over tank B2, and replace the M12 bolts on the inlet screen.'),
  paragraphXml(''),
  '<w:sectPr><w:headerReference w:type="default" r:id="header1"/><w:footerReference w:type="default" r:id="footer1"/>',
  '<w:pgSz w:w="11906" w:h="16838"/></w:sectPr>',
].join('');

export function sampleReport(): Uint8Array {
  const note = runsXml(' Five-day test at 20 °C. CODMn, found with KMnO4, is reported for the river only.');
  return buildDocx({
    body: BODY,
    styles: STYLES,
    header1: paragraphXml('Quarterly report · design flow 30,000 m3/d', 'Header'),
    footer1: paragraphXml('A sample document. The works and its figures are invented.', 'Header'),
    footnotes: `<w:footnote w:id="1"><w:p><w:pPr><w:pStyle w:val="FootnoteText"/></w:pPr>${raised('<w:footnoteRef/>')}${note}</w:p></w:footnote>`,
  });
}
