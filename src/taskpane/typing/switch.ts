/** The part of live typing that is in the pane's first load. The rest is fetched when it is first switched on. */
import { messageOf } from '../../core';
import type { Rule } from '../../rules/rule';
import { defineMessages } from '../i18n/messages';
import { oncePerPane, type Pane } from '../pane';
import type { LiveTyping } from './live-typing';
import { TYPING } from './records';

const messages = defineMessages({
  en: {
    notLoaded: (cause: string) => `“Correct as I type” could not be loaded. ${cause}`,
    isOff: 'Typing rules act only with “Correct as I type”, which is off.',
    turnOn: 'Turn it on',
  },
  zh: {
    notLoaded: (cause) => `未能加载“键入时更正”。${cause}`,
    isOff: '键入规则仅在“键入时更正”开启时生效，目前尚未开启。',
    turnOn: '开启',
  },
});

const IS_OFF = 'typing-is-off';

const loaded = oncePerPane((): { typing?: LiveTyping } => ({}));

/** Undefined until the switch has been on. */
export function typingIfLoaded(pane: Pane): LiveTyping | undefined {
  return loaded(pane).typing;
}

async function load(pane: Pane): Promise<void> {
  try {
    const { liveTypingOf } = await import(/* webpackChunkName: "live-typing" */ './live-typing');
    loaded(pane).typing = await liveTypingOf(pane);
  } catch (error) {
    const text = messages[pane.language].notLoaded(messageOf(error));
    pane.notices.show({ id: 'typing-failure', intent: 'error', text });
  }
}

/** Starts live typing if the switch is on, or when it is turned on, in this window or another. */
export async function followTypingSwitch(pane: Pane): Promise<void> {
  const settings = await pane.store.open(TYPING);
  let wasOn: boolean | undefined;
  const follow = (): void => {
    const { isOn } = settings.get();
    if (isOn === wasOn) return;
    wasOn = isOn;
    void pane.startWithDocument(isOn);
    if (isOn) void load(pane);
  };
  settings.subscribe(follow);
  follow();
}

/** With no `isOn`, it turns the switch over. Resolves to its new state once that is stored. */
export async function switchTyping({ store, notices }: Pane, isOn?: boolean): Promise<boolean> {
  const settings = await store.open(TYPING);
  const next = isOn ?? !settings.get().isOn;
  notices.dismiss(IS_OFF);
  await settings.update((old) => ({ ...old, isOn: next }));
  return next;
}

/** New rules that act only while typing would seem broken with the switch off, so the user is told. */
export async function offerTypingFor(pane: Pane, rules: readonly Rule[]): Promise<void> {
  if (!rules.some(({ only }) => only === 'typing') || (await pane.store.open(TYPING)).get().isOn) return;
  const m = messages[pane.language];
  const actions = [{ label: m.turnOn, run: () => void switchTyping(pane, true) }];
  pane.notices.show({ id: IS_OFF, intent: 'info', text: m.isOff, actions });
}
