import { counted, defineMessages, digits } from '../../i18n/messages';

export const messages = defineMessages({
  en: {
    title: 'Improvement plan',
    about: 'Offer a database of your own to those who keep the shared rules. Nothing is sent until you press Send.',
    join: 'Take part',
    noDatabases: 'You have no database of your own with rules in it yet.',
    database: 'Database to send',
    choose: 'Choose…',
    exactly: 'Exactly this will be sent',
    size: (rules: number, bytes: number) =>
      `${counted(rules, 'rule')}, ${counted(bytes, 'byte')}. Notes and examples are left out.`,
    passages: (count: number) =>
      `${counted(count, 'rule')} with long text ${count === 1 ? 'is' : 'are'} left out, since it may come from a document.`,
    to: (url: string) => `To ${url}`,
    send: 'Send',
    sending: 'Sending…',
    sent: 'Sent. Thank you.',
    unconfirmed: 'The server answered with a web page, such as a sign-in page, so the database may not have arrived.',
    noInbox: (status: number) => `This address takes no databases (HTTP ${status}). Tell whoever installed Emend.`,
    tooLarge: 'The database is larger than the inbox takes. Send a smaller one.',
    invalid: (reason: string) => `The inbox refused the database. ${reason}`,
    tooMany: (minutes: number) =>
      `The inbox has had too many databases for now. Try again ${minutes > 0 ? `in ${counted(minutes, 'minute')}` : 'later'}.`,
    full: 'The inbox is full. Tell whoever keeps it, or try again later.',
    failed: (cause: string) => `Sending failed. ${cause}`,
  },
  zh: {
    title: '改进计划',
    about: '把您自己的规则库提供给共享规则的维护者。点击“发送”之前，不会发送任何内容。',
    join: '参加',
    noDatabases: '您还没有包含规则的规则库。',
    database: '要发送的规则库',
    choose: '请选择…',
    exactly: '将要发送的全部内容',
    size: (rules, bytes) => `${digits(rules)} 条规则，${digits(bytes)} 字节。不含备注和示例。`,
    passages: (count) => `已略过 ${digits(count)} 条含较长文字的规则，因为这些文字可能来自文档。`,
    to: (url) => `发送到 ${url}`,
    send: '发送',
    sending: '正在发送…',
    sent: '已发送，谢谢。',
    unconfirmed: '服务器返回的是网页（如登录页），规则库可能没有送达。',
    noInbox: (status) => `此地址不接收规则库 (HTTP ${status})。请告知安装 Emend 的管理员。`,
    tooLarge: '规则库超过收件箱的大小上限，请发送较小的规则库。',
    invalid: (reason) => `收件箱拒收了此规则库。${reason}`,
    tooMany: (minutes) =>
      `收件箱近期收到的规则库过多，请${minutes > 0 ? `在 ${digits(minutes)} 分钟后` : '稍后'}重试。`,
    full: '收件箱已满。请告知其管理员，或稍后重试。',
    failed: (cause) => `发送失败。${cause}`,
  },
});
