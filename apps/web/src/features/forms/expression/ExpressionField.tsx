import { autocompletion, startCompletion } from '@codemirror/autocomplete';
import { insertNewline } from '@codemirror/commands';
import { EditorView, keymap, placeholder as showPlaceholder } from '@codemirror/view';
import { typeName, type Schema } from '@gemline/expr';
import { pathKey } from '@gemline/gems';
import { Maximize2 } from 'lucide-react';
import { use, useLayoutEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import { previewOf, useEditorInstance } from '../../../state';
import { Button, classNames, Dialog } from '../../../ui';
import { FormContext, useColumnsAt, useControlMarks, useDiagnosticsAt, type ControlProps } from '../fields';
import { Problems } from '../fields/Problems';
import { complete, type Vocabulary } from './completion';
import { underlines, type Underline } from './editor-look';
import styles from './editor.module.css';
import { signatureHelp } from './signature-help';
import { sparkSql } from './sql-language';
import { useCodeEditor } from './use-code-editor';

interface ExpressionFieldProps extends ControlProps<string> {
  readonly label: string;
  /** The columns to offer, by prefix, where they are not just those that the field reads. */
  readonly columns?: Readonly<Record<string, Schema>>;
  /** Starts several lines high. */
  readonly tall?: boolean;
  /** It holds only a part of the field's text, so the field's problems and its type are not its own. */
  readonly isPart?: boolean;
  readonly isEnlarged?: boolean;
  /** A whole query, in which every kind of function has a place. */
  readonly isQuery?: boolean;
  /** Sees text that is pasted over the whole field, and returns true if it has dealt with it. */
  onPaste?(text: string): boolean;
}

function offerColumns(_: Event, view: EditorView): void {
  if (view.state.doc.length === 0) startCompletion(view);
}

/** A Spark SQL expression, with completion, signature help, underlined problems and its result type. */
export function ExpressionField(props: ExpressionFieldProps): ReactElement {
  const editor = useEditorInstance();
  const {
    path,
    label,
    value,
    placeholder = 'column or expression',
    tall,
    isPart,
    isEnlarged,
    onChange,
    onPaste,
  } = props;
  const facts = use(FormContext).fields.get(pathKey(path));
  const [isEnlarging, setEnlarging] = useState(false);
  const schema = useColumnsAt(path);
  const { 'data-path': dataPath, 'aria-invalid': isInvalid } = useControlMarks(path);

  const vocabulary = {
    columns: props.columns ?? { '': schema },
    placement: props.isQuery ? 'projection' : (facts?.placement ?? 'row'),
  };
  const latest = useRef({ vocabulary, onPaste });
  useLayoutEffect(() => {
    latest.current = { vocabulary, onPaste };
  });
  const currentVocabulary = (): Vocabulary => ({
    ...latest.current.vocabulary,
    parameters: previewOf(editor).getState().analysis.parameters,
  });

  // As text, so that the editor is reconfigured only when a problem changes, and not after every analysis.
  const problems = JSON.stringify(
    useDiagnosticsAt(path)
      .filter(() => !isPart)
      .map(({ severity, message, span }) => ({ severity, message, span })),
  );
  const changing = useMemo(
    () => [
      underlines(JSON.parse(problems) as Underline[]),
      showPlaceholder(placeholder),
      EditorView.contentAttributes.of({ 'aria-label': label, 'aria-invalid': String(isInvalid ?? false) }),
    ],
    [problems, placeholder, label, isInvalid],
  );

  const host = useCodeEditor({
    value,
    changing,
    onChange,
    createExtensions: () => [
      sparkSql,
      signatureHelp,
      // The list is asked for after a delay, by when the field may have been left.
      autocompletion({
        icons: false,
        override: [(context) => (context.view?.hasFocus ? complete(context, currentVocabulary()) : null)],
      }),
      keymap.of([{ key: 'Enter', run: (view) => !tall || insertNewline(view), shift: insertNewline }]),
      EditorView.domEventHandlers({
        focus: offerColumns,
        // A click places the cursor after it gives the focus, which closes the list again.
        click: offerColumns,
        paste({ clipboardData }, { state }) {
          const { from, to } = state.selection.main;
          return to - from === state.doc.length && latest.current.onPaste?.(clipboardData?.getData('text/plain') ?? '');
        },
      }),
    ],
  });

  const type = !isPart && facts?.type && typeName(facts.type);
  return (
    <div
      className={classNames(styles.box, tall && styles.tall, isEnlarged && styles.enlarged)}
      data-path={dataPath}
      data-invalid={isInvalid}
    >
      <div ref={host} className={styles.editor} />
      {type && (
        <span className={classNames(styles.type, 'truncate')} title={`Result type: ${type}`}>
          {type}
        </span>
      )}
      {!isEnlarged && !isPart && (
        <Button
          variant="ghost"
          size="sm"
          icon={Maximize2}
          className={styles.enlarge}
          title="Enlarge"
          aria-label={`Enlarge ${label.toLowerCase()}`}
          onClick={() => setEnlarging(true)}
        />
      )}
      {isEnlarging && (
        <Dialog
          size="lg"
          title={label}
          footer={
            <Button variant="primary" onClick={() => setEnlarging(false)}>
              Done
            </Button>
          }
          onClose={() => setEnlarging(false)}
        >
          <ExpressionField {...props} tall isEnlarged />
          <Problems path={path} />
        </Dialog>
      )}
    </div>
  );
}
