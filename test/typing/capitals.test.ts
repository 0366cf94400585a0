import { cases, typed, typistWith } from './support';

let typist;
beforeAll(async () => {
  typist = await typistWith({ databases: ['typos'] });
});
const check = (keys, result) => expect(typed(typist, keys)).toBe(result);

describe('the first letter of a sentence', () => {
  test.each(
    cases(`
      it leaked. we left! did you? yes. => It leaked. We left! Did you? Yes.
      a pump failed. a valve too. => A pump failed. A valve too.
      "the end is near." then it came. => "The end is near." Then it came.
      It ran. “we saw it.” (see below.) next => It ran. “We saw it.” (See below.) Next
      It began in 2019. the rest is known. => It began in 2019. The rest is known.
      It was 3.5. then it fell. => It was 3.5. Then it fell.
      Heat to 25 °C. the rest follows. => Heat to 25 °C. The rest follows.
      It ran at 300 K. the yield fell. => It ran at 300 K. The yield fell.
      Add 5 mg. stir well. => Add 5 mg. Stir well.
      It was 5 mg/L. then it fell. => It was 5 mg/L. Then it fell.
      It rose by 5%. this is much. => It rose by 5%. This is much.
      We used DNA. it worked. => We used DNA. It worked.
      See example.org. it helps. => See example.org. It helps.
      It ended.  two spaces => It ended.  Two spaces
      don't stop. it's well-known. well-known it is => Don't stop. It's well-known. Well-known it is
      approx. five => Approx. five
      élan is rare. über alles => Élan is rare. Über alles
      He came in. she left. => He came in. She left.
      So did I. then we left. => So did I. Then we left.
      teh end => The end
      I said no. they left. The cat sat. it slept. => I said no. They left. The cat sat. It slept.
      We use vitamin C. it works. => We use vitamin C. It works.
      where is it? hi there => Where is it? Hi there
    `),
  )('%s', check);

  test.each(
    cases(`
      Smith et al. found it, cf. the table, vs. the rest, etc. and so on.
      See Fig. one, FIG. two, Eq. three, (approx. four) and No. five.
      Use conc. acid at max. speed and 5 wt. percent.
      The U.S. army and a Ph.D. student came at 5 p.m. today.
      We grew E. coli, 3 S. aureus strains and Bacillus sp. cultures.
      Ask J. van Dyke.
      The no. of runs in sat. brine
      A. the first item
      Wait... then go. Wait… then go. Wait . . . then go.
      "Why?" he asked. It was (really!) good.
      So n! grows and 5! is large.
      A 5 in. pipe and ten pkgs. more.
      Version 1.2.3 is in file.txt and at www.example.org now.
      a) first item
      (a) first item
      b. second item
      ii. second item
      (iv) fourth item
      1. first item
      - first item
      x is the distance. n = 5 holds. p-values fell. t-tests ran.
      a = 5 holds.
      mW is small. mRNA is short. pH is low. iPhone is a name. eBay too.
      p53 binds. α-helices form. µm is small. cis-platin binds. tert-butanol boils.
      sin(x) is odd.
      www.example.org is up.
      https://example.org is up.
      readme.txt is short.
      name@example.org is mine.
      e.g. this one
      npm is a tool. ppm is a unit. nm too.
      where Q is the flow
      yi is the yield.
      a Schematic of the reactor
      We grew Ae. tauschii with Silva, I. and others.
    `),
  )('leaves %s', check);

  test('follows the language', () => {
    expect(typed(typist, 'istanbul büyük. ılık su. o geldi', 'tr-TR')).toBe('İstanbul büyük. Ilık su. O geldi');
    expect(typed(typist, 'ijs is koud', 'nl-NL')).toBe('IJs is koud');
    expect(typed(typist, 'am 3. und 4. des Monats bzw. danach', 'de-DE')).toBe('Am 3. und 4. des Monats bzw. danach');
    expect(typed(typist, 'это так. я знаю', 'ru-RU')).toBe('Это так. Я знаю');
  });
});

describe('a lone i', () => {
  test.each(
    cases(`
      i think so => I think so
      Then i left, and i'm glad i’ll stay. => Then I left, and I'm glad I’ll stay.
      It is you and i. => It is you and I.
      The sample i took was cold. => The sample I took was cold.
      He said "i know" (i think). => He said "I know" (I think).
      Am i, then, wrong? => Am I, then, wrong?
      Take half, i.e. two, or i. e. three.
      There are (i) one and ii) two, or i) none.
      Sum over i from 1 to n, where i is the index.
      When i = 1, the i-th term and i + 1 agree.
      Let i be odd, and x i y too.
      Why can't i go => Why can't I go
      For each i we add one.
      Given i, press i to go on.
      One day i will go. In 2020 i moved. => One day I will go. In 2020 I moved.
      Both i and j run, so i, j are free.
      The flux of species i rises.
      So x[i] and f(i) and a_i and 2 i stay.
      Sono arrivati i ragazzi della scuola che non vedo.
      i. first item
    `),
  )('%s', check);

  test('is English', () => expect(typed(typist, 'Du i jag monday', 'sv-SE')).toBe('Du i jag monday'));
});

describe('days, two initial capitals and caps lock', () => {
  test.each(
    cases(`
      On monday, fridays and sunday's eve in may. => On Monday, Fridays and Sunday's eve in may.
      Go to monday.com or a holiday today.
      THe TWo INitial CApitals => The Two Initial Capitals
      WHo WAs it? DOn't ask on MOnday. => Who Was it? Don't ask on Monday.
      Use HCl, MPa, GHz, PCs, IDs, ADs, NOx, SOx, KBr, HAc, MEng and cDNA.
      tHE cAPS lOCK key => The Caps Lock key
      iT iS. dON'T => It iS. Don't
      WE're in, and HE's out. => We're in, and He's out.
      cAPS LOCK is ON => Caps lock is ON
      tHE TANK ISN'T A POND. i'M SURE. WE MET ON MONDAY. => The tank isn't a pond. I'm sure. We met on Monday.
      tHE DNA AND COD OF 5 A AT pH 7 => The DNA and COD of 5 A at pH 7
      THE TANK IS FULL, mRNA LEVELS AND pERK TOO.
      Keep cAMP, mRNA, pH, mM, aM, kW, tPA, iOS, eNOS, sEMG, dB and mAP.
    `),
  )('%s', check);
});

test('caps lock is mended for a while after its last sign, and no word is taken back', () => {
  expect(typed(typist, `tHE${' END'.repeat(60)}`)).toBe(`The${' end'.repeat(29)}${' END'.repeat(31)}`);
});

describe('switches', () => {
  const keys = 'so teh TWo of us, i and he, met on monday at hELLO,with H2O';
  const all = 'So the Two of us, I and he, met on Monday at Hello,with H<sub>2</sub>O';

  test.each([
    [{}, all],
    [{ replaceText: false }, all.replace('the', 'teh')],
    [{ twoInitialCapitals: false }, all.replace('Two', 'TWo')],
    [{ sentenceCapital: false }, all.replace('So', 'so')],
    [{ loneI: false }, all.replace(' I ', ' i ')],
    [{ dayNames: false }, all.replace('Monday', 'monday')],
    [{ capsLock: false }, all.replace('Hello', 'hELLO')],
    [{ formulas: false }, all.replace('<sub>2</sub>', '2')],
    [{ spaceAfterPunctuation: true }, all.replace(',with', ', with')],
  ])('%j acts on its own', async (switches, result) => {
    expect(typed(await typistWith({ switches }), keys)).toBe(result);
  });

  test.each(
    cases(`
      One,two;three.four!five => One, two; three. Four! Five
      Keep 1,000, 3.5, 10:30, N,N-dimethyl, e.g., a.m., example.org, notes.txt and (x,y).
    `),
  )('a space after punctuation: %s', async (keys, result) => {
    expect(typed(await typistWith({ databases: [], switches: { spaceAfterPunctuation: true } }), keys)).toBe(result);
  });
});

test('the exception lists can be replaced, and act at once', async () => {
  const own = await typistWith();
  const keys = 'A widg. here, approx. there, MAin teh';
  expect(typed(own, keys)).toBe('A widg. Here, approx. there, Main the');
  own.configure({ exceptions: { noCapitalAfter: ['Widg'], initialCapitals: ['MAin'], neverCorrect: ['teh'] } });
  expect(typed(own, keys)).toBe('A widg. here, approx. There, MAin teh');
});
