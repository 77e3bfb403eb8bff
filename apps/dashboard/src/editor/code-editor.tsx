import { indentWithTab } from '@codemirror/commands';
import { indentUnit, syntaxHighlighting } from '@codemirror/language';
import { lintGutter, setDiagnostics, type Diagnostic as Mark } from '@codemirror/lint';
import { Prec, type Text } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import { basicSetup } from 'codemirror';
import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import type { Diagnostic } from '#lang';
import { highlighting } from './highlighting.js';
import { languageOf } from './program.js';

type Place = NonNullable<Diagnostic['location']>;

interface Props {
  readonly file: string;
  /** Read once: give the editor a new `key` to replace its text. */
  readonly text: string;
  readonly diagnostics: readonly Diagnostic[];
  /** The cursor goes here whenever this changes. */
  readonly reveal: Place | undefined;
  readonly onChange: (text: string) => void;
}

function rangeOf(
  text: Text,
  { line, column = 1, length = 1 }: Place,
): { from: number; to: number } {
  const { from: start, to: end } = text.line(Math.max(1, Math.min(line, text.lines)));
  const from = Math.min(end, start + Math.max(0, column - 1));
  return { from, to: Math.min(end, from + length) };
}

export function CodeEditor({ file, text, diagnostics, reveal, onChange }: Props): VNode {
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView | undefined>(undefined);
  const listener = useRef(onChange);
  listener.current = onChange;

  useLayoutEffect(() => {
    const editor = new EditorView({
      doc: text,
      parent: parent.current ?? undefined,
      extensions: [
        basicSetup,
        // The page runs the program on this key, so it must not open a line too.
        Prec.highest(keymap.of([{ key: 'Mod-Enter', run: () => true }])),
        keymap.of([indentWithTab]),
        indentUnit.of('  '),
        lintGutter(),
        highlighting(languageOf(file)),
        syntaxHighlighting(classHighlighter),
        EditorView.contentAttributes.of({ 'aria-label': `Source of ${file}` }),
        EditorView.updateListener.of((update) => {
          if (update.docChanged) listener.current(update.state.doc.toString());
        }),
      ],
    });
    view.current = editor;
    return () => editor.destroy();
  }, []);

  useEffect(() => {
    if (!view.current) return;
    const { state } = view.current;
    const marks = diagnostics.flatMap(({ severity, message, location }): Mark[] =>
      location?.file === file ? [{ severity, message, ...rangeOf(state.doc, location) }] : [],
    );
    view.current.dispatch(setDiagnostics(state, marks));
  }, [diagnostics]);

  useEffect(() => {
    if (!view.current || reveal?.file !== file) return;
    const { from } = rangeOf(view.current.state.doc, reveal);
    const effects = EditorView.scrollIntoView(from, { y: 'center' });
    view.current.dispatch({ selection: { anchor: from }, effects });
    view.current.focus();
  }, [reveal]);

  return <div class="code" ref={parent} />;
}
