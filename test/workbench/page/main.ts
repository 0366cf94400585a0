import { buildDocx } from '../../host/build-docx';
import { StandIn, type WordOptions } from '../../host/stand-in';
import { sampleReport } from '../sample-report';
import { wireCommands } from './commands';
import { DocumentEditor } from './document-editor';

declare global {
  interface Window {
    /** For the pane's bridge, and for browser tests. */
    workbench?: { word: StandIn; connect(pane: Window): object };
  }
}

const CHOICES = ['profile', 'language', 'theme'] as const;
const SWITCHES = ['bold', 'italic', 'subscript', 'superscript'] as const;
const SAMPLE_NAME = 'Sample report.docx';

const byId = <Type extends HTMLElement>(id: string) => document.getElementById(id) as Type;
const parameters = new URLSearchParams(location.search);
let current: { word: StandIn; editor: DocumentEditor; name: string } | undefined;

function notify(message: string): void {
  byId('notice').textContent = message;
}

function showState({ model }: StandIn): void {
  for (const name of SWITCHES) byId(name).ariaPressed = String(model.fonts.get(model.history.selection, name) === true);
  byId('track').ariaPressed = String(model.document.settings.trackChanges);
}

function chosenOptions(): WordOptions {
  const choices = Object.fromEntries(CHOICES.map((name) => [name, byId<HTMLSelectElement>(name).value]));
  return { ...choices, quirks: JSON.parse(parameters.get('quirks') ?? '{}') };
}

/** Starts a new stand-in, and a new pane with it. A file that cannot be read leaves the open one as it is. */
function open(bytes: Uint8Array, name: string): void {
  let word: StandIn;
  try {
    word = new StandIn(bytes, { ...chosenOptions(), url: name });
  } catch (error) {
    return notify(`${name} could not be opened as a .docx file (${(error as Error).message}).`);
  }
  current?.editor.close();
  current?.word.events.stop();
  const editor = new DocumentEditor(word, byId('document'), notify);
  current = { word, editor, name };
  word.model.history.listeners.add(({ actor }) => {
    if (actor === 'user') notify('');
    showState(word);
  });
  word.onProblem = (problem) => {
    notify(problem.message);
    console.error(problem);
  };
  word.takeTurn = async () => {
    // As in Word, keys can come between a request and its answer.
    await new Promise((resolve) => setTimeout(resolve));
    editor.readSelection();
    // Changing Track Changes is no activity, so the buttons catch up after each batch.
    setTimeout(() => word === current?.word && showState(word));
  };
  window.workbench = { word, connect: (pane) => word.connect(pane) };
  notify('');
  showState(word);
  byId('file-name').textContent = name;
  document.documentElement.dataset.theme = byId<HTMLSelectElement>('theme').value;
  byId<HTMLIFrameElement>('pane').src = 'pane/taskpane.html';
}

function save(): void {
  const { word, name } = current!;
  const href = URL.createObjectURL(new Blob([word.save() as Uint8Array<ArrayBuffer>]));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

function runCommand(action: string): void {
  const { word, editor } = current!;
  editor.readSelection();
  word.runCommand(action).catch((error: Error) => notify(error.message));
}

function wireFileButtons(): void {
  const picker = byId<HTMLInputElement>('file');
  picker.onchange = async () => {
    const [file] = picker.files!;
    if (file) open(new Uint8Array(await file.arrayBuffer()), file.name);
    picker.value = '';
  };
  byId('open').onclick = () => picker.click();
  byId('save').onclick = save;
  byId('blank').onclick = () => open(buildDocx(['']), 'Untitled.docx');
  byId('sample').onclick = () => open(sampleReport(), SAMPLE_NAME);
}

function wireEditingButtons(): void {
  const wire = (id: string, action: (word: StandIn) => unknown) => {
    byId(id).onclick = () => {
      const { word, editor } = current!;
      editor.perform(() => action(word));
      showState(word);
    };
  };
  wire('undo', ({ user }) => user.undo());
  wire('redo', ({ user }) => user.redo());
  wire('track', ({ user, model }) => user.setTrackChanges(!model.document.settings.trackChanges));
  for (const name of SWITCHES) wire(name, ({ user }) => user.toggle(name));
}

function wireChoices(): void {
  for (const name of CHOICES) {
    const select = byId<HTMLSelectElement>(name);
    const wanted = parameters.get(name) ?? select.value;
    const isListed = [...select.options].some(({ value }) => value === wanted);
    if (!isListed && name === 'language') select.add(new Option(wanted));
    if (isListed || name === 'language') select.value = wanted;
    select.onchange = () => {
      parameters.set(name, select.value);
      history.replaceState(null, '', `?${parameters}`);
      open(current!.word.save(), current!.name);
    };
  }
}

async function start(): Promise<void> {
  wireFileButtons();
  wireEditingButtons();
  wireChoices();
  wireCommands(byId('commands'), {
    hasShortcuts: () => !!current?.word.profile.sets.KeyboardShortcuts,
    run: runCommand,
  });
  // The caret stays in the document.
  for (const group of ['editing', 'commands']) byId(group).onmousedown = (event) => event.preventDefault();
  const name = parameters.get('document');
  if (name) open(new Uint8Array(await (await fetch(`./${encodeURIComponent(name)}`)).arrayBuffer()), name);
  else open(sampleReport(), SAMPLE_NAME);
}

void start();
