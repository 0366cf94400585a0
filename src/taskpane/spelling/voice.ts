import { useSyncExternalStore } from 'react';

const speech = (): SpeechSynthesis | undefined => globalThis.speechSynthesis;

/** Only a voice on this machine will do: any other would send the word to a server. */
function localVoice(language: string): SpeechSynthesisVoice | undefined {
  const voices =
    speech()
      ?.getVoices()
      .filter(({ localService }) => localService) ?? [];
  const speaks = (tag: string): SpeechSynthesisVoice | undefined =>
    voices.find(({ lang }) => `${lang.replace('_', '-')}-`.toLowerCase().startsWith(`${tag.toLowerCase()}-`));
  return speaks(language) ?? speaks(language.split('-')[0]);
}

function watchVoices(listener: () => void): () => void {
  speech()?.addEventListener?.('voiceschanged', listener);
  return () => speech()?.removeEventListener?.('voiceschanged', listener);
}

/** The function that reads text aloud, if there is a voice for the language. */
export function useVoice(language: string): ((text: string) => void) | undefined {
  const hasVoice = useSyncExternalStore(watchVoices, () => localVoice(language) !== undefined);
  if (!hasVoice) return undefined;
  return (text) => {
    const voice = localVoice(language);
    if (!voice) return;
    speech()?.cancel();
    speech()?.speak(Object.assign(new SpeechSynthesisUtterance(text), { voice, lang: voice.lang }));
  };
}
