import { strFromU8, unzipSync } from 'fflate';
import { buildDocx, openWord, paragraphXml as p, runsXml } from '.';

const cell = (text) => `<w:tc>${p(text)}</w:tc>`;
const TABLE = `<w:tbl><w:tblPr/><w:tr>${cell('a1')}${cell('b1')}</w:tr><w:tr>${cell('a2')}${cell('b2')}</w:tr></w:tbl>`;
const partOf = (bytes, name = 'document') => strFromU8(unzipSync(bytes)[`word/${name}.xml`]);

/** Runs one batch on the body, and returns the value of each loaded object or result that it gives. */
function ask(work) {
  return Word.run(async (context) => {
    const { body } = context.document;
    const answers = work({ body, document: context.document, find: (text) => body.search(text).getFirst() }) ?? [];
    await context.sync();
    return answers.map((answer) => answer.toJSON?.() ?? answer.value);
  });
}

describe('reading', () => {
  test('lists paragraphs with those of tables, and walks between them', async () => {
    await openWord(buildDocx({ body: p('top') + TABLE + p('end') }));
    const [all, second, last, cellBody] = await ask(({ body, find }) => [
      body.paragraphs.load('items/text,items/tableNestingLevel'),
      body.paragraphs.getFirst().getNext().load('text'),
      body.paragraphs.getLast().getPrevious().load('text'),
      find('b1').parentBody.load('type'),
    ]);
    expect(all.items.map((item) => item.text + item.tableNestingLevel).join()).toBe('top0,a11,b11,a21,b21,end0');
    expect([second.text, last.text, cellBody.type]).toEqual(['a1', 'b2', 'TableCell']);
    await Word.run(async (context) => {
      const beyond = context.document.body.paragraphs.getLast().getNextOrNullObject().load('text');
      await context.sync();
      expect(beyond.isNullObject).toBe(true);
    });
    await expect(ask(({ body }) => void body.paragraphs.getLast().getNext())).rejects.toMatchObject({
      code: 'ItemNotFound',
    });
  });

  test('shares a linked header between sections, and keeps notes out of the body', async () => {
    const firstSection = '<w:sectPr><w:headerReference w:type="default" r:id="header1"/></w:sectPr>';
    const word = await openWord(
      buildDocx({
        body: `<w:p><w:pPr>${firstSection}</w:pPr><w:r><w:footnoteReference w:id="1"/></w:r></w:p>${p('two')}<w:sectPr/>`,
        header1: p('head'),
        footnotes: `<w:footnote w:type="separator" w:id="0"><w:p/></w:footnote><w:footnote w:id="1">${p('note')}</w:footnote>`,
      }),
    );
    await Word.run(async (context) => {
      const sections = context.document.sections.load('items');
      await context.sync();
      sections.items[1].getHeader('Primary').insertText('!', 'End');
      const note = context.document.body.footnotes.getFirst().body;
      note.insertText('?', 'End');
      const bodies = [
        sections.items[0].getHeader('Primary'),
        sections.items[0].getFooter('FirstPage'),
        sections.items[1].body,
        note,
      ];
      bodies.forEach((body) => body.load('text'));
      const hits = context.document.body.search('note').load('items');
      await context.sync();
      expect([bodies.map(({ text }) => text), hits.items]).toEqual([['head!', '', 'two', 'note?'], []]);
    });
    expect(partOf(word.save(), 'header1')).toContain('head!');
    expect(partOf(word.save(), 'footnotes')).toMatch(/separator.*note\?/);
  });

  test('gives OOXML with styles: bare from within a cell, and in whole rows from beyond one', async () => {
    await openWord(buildDocx({ body: p('top') + TABLE + p('end'), styles: '<w:style w:styleId="Mine"/>' }));
    const [inCell, beyond] = await ask(({ find }) => [
      find('b1').getOoxml(),
      find('op').expandTo(find('a1')).getOoxml(),
    ]);
    const texts = (xml) => [...xml.matchAll(/<w:t .*?>(.*?)</g)].map((match) => match[1]);
    expect([texts(inCell), inCell.includes('<w:tbl>'), inCell.includes('"Mine"')]).toEqual([['b1'], false, true]);
    expect([texts(beyond), beyond.includes('<w:tbl><w:tblPr/>')]).toEqual([['op', 'a1', 'b1'], true]);
  });

  test('reads formatting through styles, and null where it is mixed', async () => {
    const styles =
      '<w:style w:styleId="A"><w:rPr><w:b/></w:rPr></w:style><w:style w:styleId="B"><w:basedOn w:val="A"/></w:style>';
    const word = await openWord(buildDocx({ body: p('H<sub>2</sub><mark>O</mark>', 'B'), styles }));
    const fonts = await ask(({ find }) => ['H2O', '2', 'O'].map((text) => find(text).font.load()));
    expect(fonts).toMatchObject([
      { bold: true, subscript: null, highlightColor: '' },
      { subscript: true, superscript: false, highlightColor: null },
      { highlightColor: '#FFFF00' },
    ]);
    await ask(({ find }) => find('2O').font.set({ bold: false, superscript: true, highlightColor: null }));
    expect(word.markup()).toEqual(['<b>H</b><sup>2O</sup>']);
  });

  test('compares ranges', async () => {
    await openWord(buildDocx(['abcdefg']));
    const expected = {
      cde: 'Equal',
      a: 'Before',
      ab: 'AdjacentBefore',
      bc: 'OverlapsBefore',
      ef: 'OverlapsAfter',
      fg: 'AdjacentAfter',
      g: 'After',
      d: 'Inside',
      c: 'InsideStart',
      e: 'InsideEnd',
      bcdef: 'Contains',
      cdef: 'ContainsStart',
      bcde: 'ContainsEnd',
    };
    const relations = await ask(({ find }) =>
      Object.keys(expected).map((text) => find(text).compareLocationWith(find('cde'))),
    );
    expect(relations).toEqual(Object.values(expected));
  });
});

describe('editing', () => {
  test('moves ranges with the text, also into a new paragraph and back', async () => {
    const word = await openWord(buildDocx(['one two three']));
    await Word.run(async (context) => {
      const [one, two, three] = ['one', 'two', 'three'].map((text) => context.document.body.search(text).getFirst());
      await context.sync();
      one.insertText('1\t\v', 'Replace');
      const paragraphBreak = two.insertText('\n', 'After');
      three.font.bold = true;
      await context.sync();
      expect(word.markup()).toEqual(['1\t<br> two', ' <b>three</b>']);
      paragraphBreak.delete();
      two.expandTo(three).font.italic = true;
      await context.sync();
    });
    expect(word.markup()).toEqual(['1\t<br> <i>two </i><b><i>three</i></b>']);
    expect(word.trackedObjects).toBe(0);
  });

  test('adds, clears and deletes paragraphs, but never joins table cells', async () => {
    const word = await openWord(buildDocx({ body: p('top') + TABLE + p('end') }));
    await ask(({ body, find }) => {
      body.insertParagraph('first', 'Start');
      body.insertParagraph('last', 'End').insertBreak('Line', 'After');
      find('end').paragraphs.getFirst().delete();
      find('a1').expandTo(find('b1')).delete();
      find('top').paragraphs.getFirst().clear();
    });
    expect(word.paragraphs()).toEqual(['first', '', '', '', 'a2', 'b2', 'last\v']);
  });

  test('writes revisions while Track Changes is on, and takes its own insertions out for good', async () => {
    const word = await openWord(buildDocx(['teh H2O']));
    await ask(({ document, find }) => {
      document.changeTrackingMode = 'TrackAll';
      find('teh').insertText('thee\n', 'Replace');
      find('ee').insertText('e', 'Replace');
      find('2').font.subscript = true;
    });
    const xml = partOf(word.save());
    expect(word.markup()).toEqual(['the', ' H<sub>2</sub>O']);
    expect(xml.match(/(?<=<w:)(ins|del|rPrChange)(?= )/g)).toEqual(['ins', 'del', 'ins', 'rPrChange']);
    expect(xml.match(/(?<=<w:delText[^>]*>)\w+/g)).toEqual(['teh']);
    expect(new Set(xml.match(/w:id="\d+"/g)).size).toBe(4);
    expect(partOf(word.save(), 'settings')).toContain('<w:trackRevisions/>');
  });

  test('keeps bookmarks, links and unknown XML around an edit, and other parts byte for byte', async () => {
    const [before, after] = ['<w:bookmarkStart w:id="1" w:name="x"/>', '<w:bookmarkEnd w:id="1"/><w:unknown/>'];
    const link = (text) => `<w:hyperlink w:anchor="x">${runsXml(text)}</w:hyperlink>`;
    const bytes = buildDocx({
      body: `<w:p>${link('old')}${before}${runsXml('gone')}${after}</w:p>`,
      header1: p('<&>'),
    });
    const word = await openWord(bytes);
    await ask(({ find }) => {
      find('gone').delete();
      find('old').insertText('n<w', 'Replace');
    });
    expect(partOf(word.save())).toContain(`<w:p>${link('n<w')}${before}${after}</w:p>`);
    expect(partOf(word.save(), 'header1')).toBe(partOf(bytes, 'header1'));
  });

  test('refuses edits to locked content and to a protected document', async () => {
    const lock = '<w:sdtPr><w:lock w:val="sdtContentLocked"/></w:sdtPr>';
    await openWord(buildDocx({ body: `<w:sdt>${lock}<w:sdtContent>${p('fixed')}</w:sdtContent></w:sdt>${p('free')}` }));
    const [control] = await ask(({ find }) => [find('fixed').parentContentControlOrNullObject.load('cannotEdit')]);
    expect(control.cannotEdit).toBe(true);
    await expect(ask(({ find }) => find('fixed').font.set({ bold: true }))).rejects.toMatchObject({
      code: 'AccessDenied',
    });
    await ask(({ find }) => find('free').delete());

    await openWord(
      buildDocx({ body: p('free'), settings: '<w:documentProtection w:edit="readOnly" w:enforcement="1"/>' }),
    );
    await expect(ask(({ body }) => body.clear())).rejects.toMatchObject({ code: 'AccessDenied' });
  });
});

describe('strictness', () => {
  test('refuses what the profile lacks, and bad arguments', async () => {
    await openWord(buildDocx(['text']), { profile: 'wordApi13' });
    expect(['1.3', '1.4'].map((version) => Office.context.requirements.isSetSupported('WordApi', version))).toEqual([
      true,
      false,
    ]);
    const codeOf = (work) => ask(work).catch((error) => error.code);
    expect(await codeOf(({ document }) => [document.load('changeTrackingMode')])).toBe('ApiNotFound');
    expect(await codeOf(({ body }) => [body.footnotes.load('items')])).toBe('ApiNotFound');
    expect(await codeOf(({ body }) => void body.insertText('x', 'Before'))).toBe('InvalidArgument');
    expect(await codeOf(({ body }) => body.font.set({ subscript: 'yes' }))).toBe('InvalidArgument');
    expect(await codeOf(({ body }) => void body.search(''))).toBe('SearchStringInvalidOrTooLong');
  });

  test('reports a member that it lacks, even if the add-in swallows the error', async () => {
    const word = await openWord(buildDocx(['text']));
    await ask(({ body }) => body.font.set({ size: 20 })).catch(() => undefined);
    expect(() => word.close()).toThrow('does not implement Font.size');
  });
});

describe('tools for tests', () => {
  const appendDigits = ({ body }) => [1, 2, 3].forEach((digit) => body.insertText(String(digit), 'End'));

  test('counts syncs and logs searches', async () => {
    const word = await openWord(buildDocx(['aaaaa', 'b']));
    await ask(({ body }) => [body.search('aa').load(), body.paragraphs.getLast().search('a').load()]);
    expect(word.syncCount).toBe(1);
    expect(word.searches).toEqual([
      { text: 'aa', scope: 'Body', paragraphs: 2, hits: 2 },
      { text: 'a', scope: 'Paragraph', paragraphs: 1, hits: 0 },
    ]);
  });

  test('fails a batch at an edit or at any action, once, and leaves it partly applied', async () => {
    const word = await openWord(buildDocx(['']));
    word.failAt({ edit: 4 });
    await ask(appendDigits);
    await expect(ask(appendDigits)).rejects.toMatchObject({ code: 'GeneralException' });
    await ask(appendDigits);
    expect(word.paragraphs()).toEqual(['1231123']);

    const outcomes = new Set();
    const { actions } = word.traffic.find(({ edits }) => edits === 3);
    for (let action = 0; action < actions; action++) {
      word.failAt({ batch: 2, action, code: 'Timeout' });
      await ask(({ body }) => body.clear());
      await expect(ask(appendDigits)).rejects.toMatchObject({ code: 'Timeout' });
      outcomes.add(word.paragraphs()[0]);
    }
    expect([...outcomes]).toEqual(['', '1', '12', '123']);
  });

  test('lets the user type before and after a batch', async () => {
    const word = await openWord(buildDocx(['']));
    word.beforeBatch = () => word.user.type('a');
    word.afterBatch = () => word.user.type('b');
    expect(await ask(({ body }) => [body.load('text')])).toEqual([{ text: 'a' }]);
    expect(word.paragraphs()).toEqual(['ab']);
  });
});

describe('Office', () => {
  test('keeps saved settings in the file, and loses those that were not saved', async () => {
    const word = await openWord(buildDocx(['']));
    const { settings } = Office.context.document;
    settings.set('saved', { text: '"<&>\n' });
    await new Promise((resolve) => settings.saveAsync(resolve));
    settings.set('unsaved', 1);
    await openWord(word.save(), { url: 'report.docx' });
    const reopened = Office.context.document;
    expect([reopened.settings.get('saved'), reopened.settings.get('unsaved'), reopened.url]).toEqual([
      { text: '"<&>\n' },
      null,
      'report.docx',
    ]);
  });

  test('runs commands, and has a shared runtime only in Microsoft 365', async () => {
    const word = await openWord(buildDocx(['']));
    Office.actions.associate('hide', (event) => Office.addin.hide().then(() => event.completed()));
    await word.runCommand('hide');
    expect(word.runtime.state).toBe('Background');
    await expect(word.runCommand('unknown')).rejects.toThrow('no action named unknown');

    await openWord(buildDocx(['']), { profile: 'wordApi13' });
    await expect(Office.addin.hide()).rejects.toMatchObject({ code: 'ApiNotFound' });
  });
});
