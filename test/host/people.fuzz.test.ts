import fc from 'fast-check';
import { buildDocx, StandIn } from '.';

const START = ['one <b>two</b>', '', 'H<sub>2</sub>O'];
const options = { seed: 7, numRuns: 300 * Number(process.env.FUZZ_SCALE ?? 1) };
const text = fc.string({ unit: fc.constantFrom('a', 'b', ' ', '\n', '\t', '<'), maxLength: 4 });
const step = fc.record({
  action: fc.constantFrom('type', 'type', 'paste', 'backspace', 'select', 'coauthor'),
  text,
  from: fc.nat(),
  length: fc.nat(6),
});

function placeIn(whole, offset) {
  const lines = whole.slice(0, offset).split('\n');
  return { paragraph: lines.length - 1, offset: lines.at(-1).length };
}

/** Plays steps into the stand-in, and into a plain string with a selection. Returns that string. */
function play(word, steps) {
  let whole = word.paragraphs().join('\n');
  let [start, end] = [0, 0];
  const write = (inserted) => {
    whole = whole.slice(0, start) + inserted + whole.slice(end);
    start = end = start + inserted.length;
  };
  for (const { action, text, from, length } of steps) {
    const at = from % (whole.length + 1);
    if (action === 'select') {
      [start, end] = [at, Math.min(at + length, whole.length)];
      word.user.select(placeIn(whole, start), placeIn(whole, end));
    } else if (action === 'backspace') {
      if (start === end) start = Math.max(0, start - 1);
      write('');
      word.user.backspace();
    } else if (action === 'coauthor') {
      const { paragraph, offset } = placeIn(whole, at);
      word.coauthor.insert(paragraph, offset, text);
      whole = whole.slice(0, at) + text + whole.slice(at);
      if (at < start || (at === start && start < end)) start += text.length;
      if (at < end) end += text.length;
    } else if (text) {
      write(text);
      word.user[action](text);
    }
    expect(word.user.selection).toEqual({ start: placeIn(whole, start), end: placeIn(whole, end) });
  }
  return whole;
}

test('keys and a co-author change the text and move the caret as in a plain string, and the file keeps it', () => {
  fc.assert(
    fc.property(fc.array(step, { maxLength: 20, size: 'max' }), (steps) => {
      const word = new StandIn(buildDocx(START), { quirks: { eventDelivery: 'never' } });
      const expected = play(word, steps);
      expect(word.paragraphs().join('\n')).toBe(expected);
      expect(new StandIn(word.save()).markup()).toEqual(word.markup());
    }),
    options,
  );
});

test('undo takes everything back and redo brings it again, with Track Changes on or off', () => {
  const ownSteps = fc.array(
    step.filter(({ action }) => action !== 'coauthor'),
    { maxLength: 20, size: 'max' },
  );
  fc.assert(
    fc.property(ownSteps, fc.boolean(), (steps, isTracked) => {
      const word = new StandIn(buildDocx(START), { quirks: { eventDelivery: 'never' } });
      const xml = () => word.model.document.body.root.toXml();
      const original = xml();
      word.user.setTrackChanges(isTracked);
      for (const { action, text, from, length } of steps) {
        const whole = word.paragraphs().join('\n');
        const at = from % (whole.length + 1);
        if (action === 'select') word.user.select(placeIn(whole, at), placeIn(whole, at + length));
        else word.user[action](text);
      }
      const edited = xml();
      while (word.user.undo());
      expect(xml()).toBe(original);
      while (word.user.redo());
      expect(xml()).toBe(edited);
    }),
    options,
  );
});
