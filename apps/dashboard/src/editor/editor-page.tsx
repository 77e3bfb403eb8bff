import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Diagnostic } from '#lang';
import { formatQuantity } from '#support';
import { Empty, Notice, Panel, sentence } from '../common/parts.js';
import { CodeEditor } from './code-editor.js';
import { Diagnostics } from './diagnostics.js';
import { draftOf, saveDraft, savedDraft } from './draft.js';
import { ExamplePicker, useExamples } from './example-picker.js';
import type { Draft } from './program.js';
import { SettingsForm } from './settings-form.js';
import { useRunner } from './use-runner.js';

const FIRST_EXAMPLE = 'mandelbrot.occ';
const BYTES_PER_BASE64_CHARACTER = 0.75;

interface SourcesProps {
  readonly draft: Draft;
  readonly diagnostics: readonly Diagnostic[];
  readonly onChange: (draft: Draft) => void;
}

function Sources({ draft, diagnostics, onChange }: SourcesProps): VNode {
  const names = Object.keys(draft.files);
  const [file, setFile] = useState(draft.entry.at(0) ?? names[0]);
  const [reveal, setReveal] = useState<Diagnostic['location']>();
  const show = (diagnostic: Diagnostic | undefined): void => {
    const location = diagnostic?.location;
    if (!location || !names.includes(location.file)) return;
    setFile(location.file);
    setReveal({ ...location });
  };
  useEffect(() => show(diagnostics.find(({ severity }) => severity === 'error')), [diagnostics]);
  const content = draft.files[file];
  const edit = (text: string): void =>
    onChange({ ...draft, edited: true, files: { ...draft.files, [file]: text } });

  return (
    <section class="panel sources" aria-label="Sources">
      <header class="tabs">
        {names.map((name) => (
          <button
            key={name}
            type="button"
            aria-pressed={name === file}
            onClick={() => setFile(name)}
          >
            {name}
          </button>
        ))}
        <small class="muted">Esc, then Tab, leaves the editor</small>
      </header>
      {typeof content === 'string' ? (
        <CodeEditor key={file} text={content} onChange={edit} {...{ file, diagnostics, reveal }} />
      ) : (
        <Empty>
          {formatQuantity(content.base64.length * BYTES_PER_BASE64_CHARACTER, 'B')}, sent as it is.
        </Empty>
      )}
      <Diagnostics diagnostics={diagnostics} onPick={show} />
    </section>
  );
}

export function EditorPage({ workerCount }: { readonly workerCount?: number }): VNode {
  const examples = useExamples();
  const [draft, setDraft] = useState(savedDraft);
  /** Counts the programs opened, so that each gets a fresh editor. */
  const [opened, setOpened] = useState(0);
  const runner = useRunner(draft, opened);
  const chooser = useRef<HTMLInputElement>(null);

  const change = (next: Draft): void => {
    saveDraft(next);
    setDraft(next);
  };
  const open = (next: Draft | undefined): void => {
    if (!next || (draft?.edited && !confirm(`Discard your changes to ${draft.name}?`))) return;
    change(next);
    setOpened(opened + 1);
  };
  const openFiles = async (input: HTMLInputElement): Promise<void> => {
    const files = [...(input.files ?? [])];
    if (files.length > 0) open(await draftOf(files));
    input.value = '';
  };
  useLayoutEffect(() => {
    if (!draft) open(examples?.find(({ name }) => name === FIRST_EXAMPLE) ?? examples?.at(0));
  }, [examples]);
  // An ordinary effect waits for the next paint, and a quick key would run the text from before.
  useLayoutEffect(() => {
    const runOnKey = ({ key, ctrlKey, metaKey }: KeyboardEvent): void => {
      if (key === 'Enter' && (ctrlKey || metaKey)) void runner.run();
    };
    addEventListener('keydown', runOnKey);
    return () => removeEventListener('keydown', runOnKey);
  });

  const example = examples?.find(({ name }) => name === draft?.name);
  return (
    <div class="editor-page">
      <header class="page-header">
        <div>
          <h1>{draft?.name ?? 'Editor'}</h1>
          <p class="muted">{example?.description}</p>
        </div>
        <div class="tools">
          <ExamplePicker
            examples={examples ?? []}
            chosen={draft?.edited ? undefined : example}
            onPick={open}
          />
          <button onClick={() => chooser.current?.click()}>Open files…</button>
          <input
            ref={chooser}
            type="file"
            multiple
            hidden
            onChange={(event) => openFiles(event.currentTarget)}
          />
          <button class="primary" disabled={!draft || runner.busy} onClick={runner.run}>
            {runner.busy ? 'Compiling…' : 'Run'} <kbd aria-hidden="true">Ctrl ↵</kbd>
          </button>
        </div>
      </header>
      {workerCount === 0 && (
        <Notice tone="warning">No worker has joined, so jobs will wait.</Notice>
      )}
      {runner.problem && <Notice tone="error">{sentence(runner.problem)}</Notice>}
      {draft ? (
        <div class="editor-body">
          <Sources key={opened} draft={draft} diagnostics={runner.diagnostics} onChange={change} />
          <Panel title="Options">
            <SettingsForm
              settings={draft.settings}
              onChange={(settings) => change({ ...draft, settings })}
            />
          </Panel>
        </div>
      ) : (
        <Empty>{examples ? 'Open some files to begin.' : 'Loading…'}</Empty>
      )}
    </div>
  );
}
