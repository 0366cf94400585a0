/** WordApi 1.3 is the floor. Everything newer is asked for here before it is used. */
export function supportsWordApi(version: string): boolean {
  return Office.context.requirements.isSetSupported('WordApi', version);
}

export const canTrackChanges = (): boolean => supportsWordApi('1.4');

export const hasNotes = (): boolean => supportsWordApi('1.5');

/** Word on the web can neither find nor insert a line break. */
export const handlesLineBreaks = (): boolean => String(Office.context.platform) !== 'OfficeOnline';
