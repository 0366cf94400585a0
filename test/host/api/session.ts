import type { Session } from './api-object';
import { Body, NoteItem } from './body';
import { Paragraph } from './paragraph';
import { Range } from './range';

export function createSession(host: Omit<Session, 'objects'>): Session {
  const session: Session = {
    ...host,
    objects: {
      story: (story) => new Body(session, story.type, () => story.paragraphs),
      cell: (cell) => new Body(session, 'TableCell', () => cell.paragraphs),
      note: (story) => new NoteItem(session, story),
      paragraph: (paragraph) => new Paragraph(session, paragraph),
      range: (extent) => new Range(session, extent),
    },
  };
  return session;
}
