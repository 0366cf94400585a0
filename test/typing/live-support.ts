import { WordLiveHost } from '../../src/hosts/word/live';
import { LiveSession } from '../../src/typing/live';
import { buildDocx, openWord } from '../host';

/** A live session on the stand-in, under jest's fake timers, with the caret at the end of the last paragraph. */
export async function startLive(typist, { paragraphs = [''], docx = undefined, correct = undefined, ...options } = {}) {
  jest.useRealTimers();
  const word = await openWord(docx ?? buildDocx(paragraphs), options);
  word.user.placeCaret(-1);
  jest.useFakeTimers();
  const [errors, words] = [[], []];
  // The request is copied, as it is on its way to a worker.
  const inWorker = async (request) => typist.correct(JSON.parse(JSON.stringify(request)));
  const session = new LiveSession(new WordLiveHost(), correct ?? inWorker, {
    onError: (error) => errors.push(String(error)),
    onWord: (finished) => words.push(finished),
  });
  const wait = (milliseconds = 2_000) => jest.advanceTimersByTimeAsync(milliseconds);
  const finish = async (promise) => (await Promise.all([promise, wait(10)]))[0];
  const type = async (keys, gap = 80) => {
    for (const key of keys) {
      word.user.type(key);
      await wait(gap);
    }
  };
  const write = (keys) => type(keys).then(() => wait());
  await finish(session.start());
  return { word, session, errors, words, wait, finish, type, write };
}
