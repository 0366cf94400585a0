export type Language = 'en' | 'zh';

export const LOCALES: Record<Language, string> = { en: 'en', zh: 'zh-CN' };

export type Messages<T> = Record<Language, T>;

/** The English messages set the shape, so a missing or extra translation is a type error. */
export function defineMessages<T>(messages: { en: T; zh: NoInfer<T> }): Messages<T> {
  return messages;
}

export function languageOf(officeLocale: string | undefined): Language {
  return /^zh\b/i.test(officeLocale ?? '') ? 'zh' : 'en';
}

/** Writes 1,234. English and Chinese group digits alike. */
export function digits(count: number): string {
  return count.toLocaleString('en');
}

/** For English messages: "1 change", "1,234 changes". */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${digits(count)} ${count === 1 ? one : many}`;
}

/** The time for today, and the date with it for any other day. */
export function timeOf(isoDate: string, language: Language): string {
  const date = new Date(isoDate);
  if (Number.isNaN(date.getTime())) return '';
  const isToday = date.toDateString() === new Date().toDateString();
  return date.toLocaleString(LOCALES[language], { dateStyle: isToday ? undefined : 'medium', timeStyle: 'short' });
}
