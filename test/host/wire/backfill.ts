// BACKFILL. The office.js on npm predates WordApi 1.6, so these members are ours and not Microsoft's. They follow the
// published typings, but their wire names and event numbers are invented.
/* eslint-disable @typescript-eslint/no-explicit-any -- it extends internals of office.js that have no typings */
import { PARAGRAPH_EVENTS } from '../events';

export const paragraphEventNumber = (type: (typeof PARAGRAPH_EVENTS)[number]) => 9000 + PARAGRAPH_EVENTS.indexOf(type);

const READ_OPERATION = 1;
const READ_ONLY_FLAGS = 4;

export function installBackfill({ Word, OfficeExtension }: any): void {
  if ('uniqueLocalId' in Word.Paragraph.prototype) return;
  const { BatchApiHelper, GenericEventHandlers, Utility } = OfficeExtension;

  const handleResult = Word.Paragraph.prototype._handleResult;
  Word.Paragraph.prototype._handleResult = function (value: any) {
    handleResult.call(this, value);
    if (value?.UniqueLocalId !== undefined) this._uniqueLocalId = value.UniqueLocalId;
  };
  Object.defineProperty(Word.Paragraph.prototype, 'uniqueLocalId', {
    get() {
      Utility.throwIfNotLoaded('uniqueLocalId', this._uniqueLocalId, 'Paragraph', this._isNull);
      return this._uniqueLocalId;
    },
  });

  Word.Document.prototype.getParagraphByUniqueLocalId = function (id: string) {
    const call = ['GetParagraphByUniqueLocalId', READ_OPERATION, [id], false, false, null, READ_ONLY_FLAGS];
    return BatchApiHelper.createMethodObject(Word.Paragraph, this, ...call);
  };

  for (const type of PARAGRAPH_EVENTS) {
    Object.defineProperty(Word.Document.prototype, `on${type}`, {
      get() {
        return (this[`_on${type}`] ??= new GenericEventHandlers(this.context, this, type, {
          eventType: paragraphEventNumber(type),
          registerFunc: () =>
            BatchApiHelper.invokeMethod(this, 'RegisterParagraphEvent', READ_OPERATION, [type], READ_ONLY_FLAGS, 0),
          getTargetIdFunc: () => '',
          eventArgsTransformFunc: (event: unknown) => Promise.resolve(event),
        }));
      },
    });
  }
}
