import { strToU8, zipSync } from 'fflate';
import { importList } from '../../src/formats';
import { buildDocx, paragraph, run } from '../support/build-docx';
import { causesOf, correctorOf, pairsOf } from './support';

describe('AutoHotkey', () => {
  test('options choose the part of the word and the case', async () => {
    const corrected = await correctorOf(
      '::btw::by the way\n:*:acheiv::achiev\n:?:tino::tion\n:*?:xq::q\n:C:ms::millisecond\n:C1:ibm::Ibm',
    );
    expect(corrected('Btw btws acheived reacheiv actino tinos axqa ms MS IBM')).toBe(
      'By the way btws achieved reacheiv action tinos aqa millisecond MS Ibm',
    );
  });

  test('an empty hotstring under B0 spares a word from a later ending', async () => {
    const corrected = await correctorOf('#Hotstring B0\n::sign::\n#Hotstring B\n:?:ign::ing');
    expect(corrected('sign goign')).toBe('sign going');
  });

  test('reads escapes, keys, comments and blocks', async () => {
    const lines = [
      '::a::one`ntwo`; three ; comment',
      '::b::hi{!}{Enter}{Space 2}x',
      ':R:c::{a}+b!',
      '::d::end `',
      '::e::',
      '(',
      '::f::no',
      'two',
      ')',
      ':::)::☺',
    ];
    expect(pairsOf(await importList(lines.join('\n')))).toEqual([
      ['a', 'one\ntwo; three'],
      ['b', 'hi!\n  x'],
      ['c', '{a}+b!'],
      ['d', 'end '],
      ['e', '::f::no\ntwo'],
      [':)', '☺'],
    ]);
  });

  test('reports what is no plain replacement', async () => {
    const lines = [
      '::a::{Left 2}',
      '::b::',
      'MsgBox hi',
      'return',
      ':X:c::Run()',
      ':B0:d::x',
      '/*',
      '::e::f',
      '*/',
      '#IfWinActive Word',
      '::g::^c',
      '::ok::fine',
    ];
    const list = await importList(lines.join('\n'));
    expect(causesOf(list.skipped)).toEqual([
      '1:keystrokes',
      '2:script',
      '5:script',
      '6:keepsTyped',
      '8:switchedOff',
      '11:keystrokes',
    ]);
    expect([pairsOf(list), causesOf(list.notes)]).toEqual([[['ok', 'fine']], ['10:condition']]);
  });
});

describe('espanso', () => {
  test('a trigger fires inside words and as written, unless it says otherwise', async () => {
    const corrected = await correctorOf(`matches:
  - {trigger: ":d2", replace: "₂"}
  - {triggers: [alh, altho], replace: although, word: true, propagate_case: true}
  - {trigger: no, replace: 007, word: true}`);
    expect(corrected('H:d2O :D2 Alh ALTHO alhambra no No')).toBe('H₂O :D2 Although ALTHOUGH alhambra 007 No');
  });

  test('reports what is no plain replacement, and suggests where espanso would ask', async () => {
    const list = await importList(`matches:
  - {regex: "a+", replace: b}
  - {trigger: now, replace: "{{date}}"}
  - {trigger: pic, image_path: a.png}
  - {trigger: q, replace: &one "one$|$"}
  - {trigger: q, replace: two}
  - {trigger: r, replace: *one}`);
    expect(causesOf(list.skipped)).toEqual(['2:espansoFeature', '3:espansoFeature', '4:espansoFeature', '6:conflict']);
    expect(list.database.rules).toMatchObject([
      { to: 'one', certainty: 'suggested' },
      { s1: 'r', to: 'one' },
    ]);
  });

  test('takes tabs and no-break spaces in the layout, and names the place of bad YAML', async () => {
    expect(pairsOf(await importList('matches:\n\t- trigger:\u00A0a\n\t\treplace: b'))).toEqual([['a', 'b']]);
    await expect(importList('matches:\n  - trigger: "a\n')).rejects.toThrow(/Line \d+, column \d+/);
  });
});

describe('LibreOffice', () => {
  const blocks = (...pairs) =>
    `<b:block-list xmlns:b="http://openoffice.org/2001/block-list">${pairs
      .map(([typed, name]) => `<b:block b:abbreviated-name="${typed}"${name ? ` b:name="${name}"` : ''}/>`)
      .join('')}</b:block-list>`;

  test('.* stands for the rest of the word', async () => {
    const corrected = await correctorOf(blocks(['i18n.*', 'international'], ['.*...', '&#x2026;'], ['teh', 'the']));
    expect(corrected('i18ns xi18n wait... tehran')).toBe('internationals xi18n wait… tehran');
  });

  test('an archive brings its exception lists', async () => {
    const list = await importList(
      zipSync({
        'DocumentList.xml': strToU8(blocks(['teh', 'the'], ['logo', 'logo'])),
        'SentenceExceptList.xml': strToU8(blocks(['approx.'])),
        'WordExceptList.xml': strToU8(blocks(['PCs'])),
      }),
    );
    expect([pairsOf(list), causesOf(list.skipped)]).toEqual([[['teh', 'the']], ['2:formattedElsewhere']]);
    expect(list.exceptions).toEqual({ noCapitalAfter: ['approx.'], initialCapitals: ['PCs'] });
  });

  test('an exception list alone is known by its content', async () => {
    expect((await importList(blocks(['PCs'], ['MHz']))).exceptions.initialCapitals).toEqual(['PCs', 'MHz']);
  });

  test('entities are never expanded', async () => {
    await expect(importList(`<!DOCTYPE a [<!ENTITY e "x">]>${blocks(['a', '&e;'])}`)).rejects.toThrow('entities');
  });
});

describe('Word', () => {
  const row = (...cells) =>
    `<w:tr>${cells.map((cell) => `<w:tc>${cell.startsWith('<w:p>') ? cell : paragraph(run(cell))}</w:tc>`).join('')}</w:tr>`;
  const backup = (...rows) =>
    buildDocx(
      `${paragraph(run('AutoCorrect Backup Document'))}<w:tbl>${row('Name', 'Value', 'RTF')}${rows.join('')}</w:tbl>`,
    );
  const holding = (xml) => `<w:p><w:r>${xml}</w:r></w:p>`;

  test('formatted entries keep their formatting, and plain ones take none', async () => {
    const water = paragraph(run('H'), run('2', '<w:vertAlign w:val="subscript"/>'), run('O'));
    const corrected = await correctorOf(
      backup(row('wat', water, 'True'), row('teh', paragraph(run('the', '<w:b/>')), 'False')),
    );
    expect(corrected('teh wat')).toBe('the H<sub>2</sub>O');
  });

  test('symbols become ordinary characters, or are reported with their row', async () => {
    const list = await importList(
      backup(
        row('ar', holding('<w:sym w:font="Wingdings" w:char="F0E0"/>'), 'True'),
        row('odd', holding('<w:sym w:font="Webdings" w:char="F021"/>'), 'True'),
        row('pic', holding('<w:drawing/>'), 'True'),
        row('sig', paragraph(run('Best')) + paragraph(run('wishes')), 'True'),
      ),
    );
    expect(pairsOf(list)).toEqual([
      ['ar', '→'],
      ['sig', 'Best\nwishes'],
    ]);
    expect([list.countedBy, causesOf(list.skipped)]).toEqual(['row', ['3:symbolFont', '4:object']]);
  });

  test('a document with no table is read as lines', async () => {
    expect(pairsOf(await importList(buildDocx(paragraph(run('btw=by the way')))))).toEqual([['btw', 'by the way']]);
  });
});
