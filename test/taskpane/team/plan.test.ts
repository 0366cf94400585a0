import { literalReplacement, parseDatabase } from '../../../src/rules';
import { RULE_KEYS } from '../../../src/rules/rule-keys';
import { contributionOf } from '../../../src/taskpane/team/plan/contribution';
import { contributeUrlIn, sendContribution } from '../../../src/taskpane/team/plan/send';

const INBOX = 'https://team.example/contributions';
const PLAIN = { s1: 'a', s1Opt: {}, to: 'b' };
const contribution = (...rules) => contributionOf({ id: 'SECRET', name: 'Mine', description: 'SECRET', rules });
const answerWith = (body, init?) =>
  jest.spyOn(globalThis, 'fetch').mockImplementation(async () => new Response(body, init));

afterEach(() => jest.restoreAllMocks());

test('a contribution has all that makes a rule act, and nothing that may quote a document', () => {
  const acting = {
    ...{ s1: 'h2o', s1Opt: { matchCase: true }, s2: 'h2', s2Opt: {}, to: 'H2', carryCase: true, only: 'typing' },
    ...{ exceptions: ['x'], within: ['y'], near: ['z'], notNear: ['w'], otherwise: 'suggested', certainty: 'certain' },
    formats: [{ start: 1, end: 2, format: { script: 'sub' } }],
  };
  const quoting = { id: 'SECRET', note: 'SECRET', translations: { zh: 'SECRET' }, examples: { leaves: ['SECRET'] } };
  // A new key of rules must be put on one side or the other.
  expect(Object.keys({ ...acting, ...quoting }).sort()).toEqual([...RULE_KEYS.keys()].sort());

  const { text } = contribution({ ...acting, ...quoting, later: 'SECRET' });
  expect(text).not.toContain('SECRET');
  expect(parseDatabase(text, 'sent')).toMatchObject({ database: { name: 'Mine', rules: [acting] }, errors: [] });
});

test('a rule that holds a passage is left out, and counted', () => {
  const passage = 'The tender of our client stands at 4.2 million.';
  const passages = [{ to: passage }, { s1: passage }, { within: [passage] }, { to: literalReplacement('Ann\nBerlin') }];
  const { text, ...counts } = contribution(PLAIN, ...passages.map((keys) => ({ ...PLAIN, ...keys })));
  expect([JSON.parse(text).userProvided, counts]).toEqual([[PLAIN], { rules: 1, passages: 4 }]);
});

test('characters that cannot be seen are spelt out', () => {
  const to = '水\u202e\u200b\u{e0041}';
  const { text } = contribution({ ...PLAIN, to });
  expect(text).toContain('水\\u202e\\u200b\\udb40\\udc41');
  expect(JSON.parse(text).userProvided[0].to).toBe(to);
});

test.each([
  [`{"version":1,"contributeUrl":"${INBOX}"}`, INBOX],
  ['{"version":1}', undefined],
  [`{"version":2,"contributeUrl":"${INBOX}"}`, undefined],
  ['{"version":1,"contributeUrl":"http://team.example/"}', undefined],
  ['Not found', undefined],
])('the config %s gives the address %s', async (config, address) => {
  answerWith(config);
  expect(await contributeUrlIn('https://site.example/config.json')).toBe(address);
});

test.each([
  [201, {}, /^Sent/],
  [200, { 'Content-Type': 'text/html' }, /may not have arrived/],
  [403, {}, /cannot sign in/],
  [404, {}, /takes no databases/],
  [413, {}, /larger than the inbox takes/],
  [415, {}, /takes no databases/],
  [422, {}, /refused the database. The reason.$/],
  [429, { 'Retry-After': '61' }, /in 2 minutes/],
  [429, {}, /Try again later/],
  [500, {}, /HTTP 500/],
  [507, {}, /inbox is full/],
])('status %d with %j is put into words', async (status, headers, text) => {
  const fetched = answerWith('The reason.\n', { status, headers });
  expect(await sendContribution(INBOX, '[]', 'en')).toEqual({
    isTaken: status === 201,
    text: expect.stringMatching(text),
  });
  expect((await sendContribution(INBOX, '[]', 'zh')).text).toMatch(/\p{Script=Han}/u);
  expect(fetched.mock.calls[0][1]).toMatchObject({ body: '[]', credentials: 'omit', redirect: 'error' });
});
