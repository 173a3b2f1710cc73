import type { SparkVersion } from '@gemline/expr';
import { Download } from 'lucide-react';
import { useEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import {
  LANGUAGE_OPTIONS,
  setLanguage,
  useAnalysis,
  useCodePreferences,
  useEditorInstance,
  type Editor,
} from '../../state';
import { Button, Dialog, messageOf, Notice, Segmented, type Option } from '../../ui';
import { Blockers } from './Blockers';
import { EXPORT_FORMS, type ExportForm } from './export-forms';
import styles from './ExportDialog.module.css';
import { tryToGenerate, useHasReadSources } from './generate';

const SPARK_VERSIONS: readonly Option<SparkVersion>[] = [
  { value: '4', label: 'Spark 4' },
  { value: '3.5', label: 'Spark 3.5' },
];

export interface ExportDialogProps {
  onClose(): void;
}

/** It is a setting of the pipeline, because it decides which functions are errors. */
function setSparkVersion(editor: Editor, sparkVersion: SparkVersion): void {
  editor.getState().edit((pipeline) => ({ ...pipeline, settings: { ...pipeline.settings, sparkVersion } }));
}

function FormChoice({
  value,
  onChange,
}: {
  readonly value: ExportForm;
  onChange(form: ExportForm): void;
}): ReactElement {
  const language = useCodePreferences((state) => state.language);
  return (
    <div role="radiogroup" aria-label="What to export" className={styles.forms}>
      {EXPORT_FORMS.map((form) => (
        <label key={form.title} className={styles.form}>
          <form.icon size={18} aria-hidden />
          <span>
            <b>{form.title}</b> {form.descriptions[language]}
          </span>
          <input type="radio" name="export-form" checked={form === value} onChange={() => onChange(form)} />
        </label>
      ))}
    </div>
  );
}

export function ExportDialog({ onClose }: ExportDialogProps): ReactElement {
  const editor = useEditorInstance();
  const analysis = useAnalysis();
  const language = useCodePreferences((state) => state.language);
  const hasReadSources = useHasReadSources();
  const { blockers } = useMemo(() => tryToGenerate(analysis, language), [analysis, language]);
  const [form, setForm] = useState(EXPORT_FORMS[0]);
  const [isBusy, setBusy] = useState(false);
  const [failure, setFailure] = useState<string>();
  const isEmpty = analysis.gems.size === 0;

  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);
  const download = (): void => {
    running.current = new AbortController();
    setBusy(true);
    setFailure(undefined);
    form
      .download(analysis, language, running.current.signal, editor)
      .then(onClose, (error: unknown) => setFailure(`The export failed. ${messageOf(error)}`))
      .finally(() => setBusy(false));
  };
  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button
        variant="primary"
        icon={Download}
        busy={isBusy || !hasReadSources}
        disabled={isBusy || isEmpty || !hasReadSources || blockers !== undefined}
        onClick={download}
      >
        Download
      </Button>
    </>
  );

  return (
    <Dialog onClose={onClose} title="Export" description="The code depends on Spark alone." footer={footer}>
      <div className={styles.dialog}>
        <div className={styles.targets}>
          <Segmented label="Language" options={LANGUAGE_OPTIONS} value={language} onChange={setLanguage} />
          <Segmented
            label="Spark version"
            options={SPARK_VERSIONS}
            value={analysis.sparkVersion}
            onChange={(sparkVersion) => setSparkVersion(editor, sparkVersion)}
          />
        </div>
        {blockers && hasReadSources && !isEmpty ? (
          <Blockers blockers={blockers} onLeave={onClose} />
        ) : (
          <FormChoice value={form} onChange={setForm} />
        )}
        {isEmpty && <Notice tone="info">There is nothing to export until the pipeline has a gem.</Notice>}
        {failure !== undefined && (
          <Notice tone="error" role="alert">
            {failure}
          </Notice>
        )}
      </div>
    </Dialog>
  );
}
