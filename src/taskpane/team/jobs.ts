import type { Reply, ReplyReading } from './read-job';

export async function readTeamList(reply: Reply): Promise<ReplyReading> {
  return (await import(/* webpackChunkName: "team-reader" */ './read-job')).readTeamList(reply);
}
