import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { bracketMatching, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { EditorState, type Extension, type Text } from '@codemirror/state';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { classHighlighter, tagHighlighter, tags } from '@lezer/highlight';
import type { Place, Problem } from '../messages.js';
import { languageWithMacros } from './macro-text.js';

const shared = (label: string): Extension => [
  languageWithMacros,
  syntaxHighlighting(classHighlighter),
  syntaxHighlighting(tagHighlighter([{ tag: tags.macroName, class: 'tok-macroName' }])),
  EditorView.contentAttributes.of({ 'aria-label': label }),
];

function offsetOf(doc: Text, { line, column }: Place): number {
  const { from, to } = doc.line(Math.min(line, doc.lines));
  return Math.min(from + column, to);
}

export class SourceEditor {
  private readonly view: EditorView;
  private readonly extensions: Extension;

  /** `onEdit` hears only of the user's own changes. */
  constructor(parent: Element, onEdit: () => void, onRun: () => void) {
    const run = (): boolean => {
      onRun();
      return true;
    };
    this.extensions = [
      shared('Source'),
      lineNumbers(),
      history(),
      indentOnInput(),
      bracketMatching(),
      keymap.of([{ key: 'Mod-Enter', run }, ...defaultKeymap, ...historyKeymap]),
      EditorView.updateListener.of(({ transactions }) => {
        if (transactions.some((each) => each.docChanged && !each.isUserEvent('load'))) onEdit();
      }),
    ];
    this.view = new EditorView({ parent, extensions: this.extensions });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  load(text: string, { canUndo }: { canUndo: boolean }): void {
    if (!canUndo) return this.view.setState(EditorState.create({ doc: text, extensions: this.extensions }));
    this.view.dispatch({
      changes: { from: 0, to: this.view.state.doc.length, insert: text },
      selection: { anchor: 0 },
      scrollIntoView: true,
      userEvent: 'load',
      annotations: isolateHistory.of('full'),
    });
  }

  /** Underlines the problem, and nothing else. */
  mark(problem?: Problem): void {
    const { state } = this.view;
    if (!problem?.place) return this.view.dispatch(setDiagnostics(state, []));
    const from = offsetOf(state.doc, problem.place);
    const end = problem.place.length ? from + problem.place.length : (state.wordAt(from)?.to ?? 0);
    const to = Math.min(Math.max(end, from + 1), state.doc.length);
    this.view.dispatch(setDiagnostics(state, [{ from, to, severity: 'error', message: problem.message }]));
  }

  goTo(place: Place): void {
    this.view.dispatch({ selection: { anchor: offsetOf(this.view.state.doc, place) }, scrollIntoView: true });
    this.view.focus();
  }
}

/** Gives a function that sets the code shown. */
export function codeViewer(parent: Element): (code: string) => void {
  const view = new EditorView({ parent, extensions: [shared('Generated code'), EditorState.readOnly.of(true)] });
  return (code) => {
    if (code !== view.state.doc.toString())
      view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: code } });
  };
}
