import { defineMessages, type Language } from '../i18n/messages';
import type { Problem } from './problems';
import { REQUEST_LIMITS } from './request';

const { seconds, megabytes } = REQUEST_LIMITS;

/** `{detail}` stands for the problem's detail. */
const messages = defineMessages<Record<Problem['cause'] | 'denied' | 'missing', string>>({
  en: {
    notAddress: 'This is not a web address, such as https://example.org/terms.json.',
    notSecure: 'The address must start with https://.',
    hasPassword: 'The address must not hold a user name or password.',
    offline: 'This computer is offline.',
    unreachable: 'The server cannot be reached, or does not let other sites use it (CORS).',
    slow: `The server took more than ${seconds} seconds.`,
    status: 'The server answered with an error (HTTP {detail}).',
    denied: 'The server refused access (HTTP {detail}). Emend cannot sign in.',
    missing: 'There is nothing at this address (HTTP {detail}).',
    tooLarge: `The file is larger than the limit of ${megabytes} MB.`,
    webPage: 'The server sent a web page, such as a sign-in page, and not a list.',
    folder: 'This address is a folder, not a list.',
    invalid: 'The file cannot be read as a list. {detail}',
    empty: 'The file holds no rules.',
    unlike: 'What the server sent has no rule in common with the list so far.',
  },
  zh: {
    notAddress: '这不是网址。网址形如 https://example.org/terms.json。',
    notSecure: '地址必须以 https:// 开头。',
    hasPassword: '地址中不能包含用户名或密码。',
    offline: '此电脑未联网。',
    unreachable: '无法连接服务器，或服务器不允许其他网站访问 (CORS)。',
    slow: `服务器在 ${seconds} 秒内未完成响应。`,
    status: '服务器返回错误 (HTTP {detail})。',
    denied: '服务器拒绝访问 (HTTP {detail})。Emend 无法登录。',
    missing: '此地址没有内容 (HTTP {detail})。',
    tooLarge: `文件超过 ${megabytes} MB 的上限。`,
    webPage: '服务器返回的是网页（如登录页），而不是列表。',
    folder: '此地址是文件夹，而不是列表。',
    invalid: '无法将文件作为列表读取。详情：{detail}',
    empty: '文件中没有规则。',
    unlike: '服务器返回的内容与现有列表没有任何相同的规则。',
  },
});

const STATUSES = new Map<string, 'denied' | 'missing'>([
  ['401', 'denied'],
  ['403', 'denied'],
  ['404', 'missing'],
  ['410', 'missing'],
]);

export function describeProblem({ cause, detail = '' }: Problem, language: Language): string {
  const name = (cause === 'status' && STATUSES.get(detail)) || cause;
  return messages[language][name].replace('{detail}', () => detail);
}
