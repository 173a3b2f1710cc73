import type { RunRequest } from '@gemline/api';
import { Play, ScanSearch } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { failureOf } from '../../api/request';
import { runsApi } from '../../api/pipelines';
import { useFetched } from '../../api/use-fetched';
import {
  LANGUAGE_OPTIONS,
  saveNow,
  savingOf,
  useAnalysis,
  useCodePreferences,
  useEditorInstance,
  type Editor,
} from '../../state';
import { Button, Field, messageOf, Notice, Select, TextInput } from '../../ui';
import styles from './runs.module.css';
import { refreshRuns } from './store';

/** The server runs what it has stored, so the edits must be there first. */
async function startRun(editor: Editor, request: RunRequest): Promise<string> {
  await saveNow(editor);
  if (savingOf(editor).getState().status.kind !== 'saved')
    throw new Error('The pipeline is not saved, so it cannot run yet.');
  const { id } = await runsApi.start(editor.getState().pipelineId, request);
  await refreshRuns(editor);
  return id;
}

export function StartForm({
  kind,
  onStarted,
}: {
  readonly kind: RunRequest['kind'];
  onStarted(id: string): void;
}): ReactElement {
  const editor = useEditorInstance();
  const { pipeline, sparkVersion } = useAnalysis();
  const { data: setup, error: setupError, reload } = useFetched(runsApi.setup);
  const language = useCodePreferences((state) => state.language);
  const [request, setRequest] = useState<RunRequest>({ kind, language, parameters: {}, confirmed: [] });
  const [attempt, setAttempt] = useState<{ readonly isBusy?: boolean; readonly error?: unknown }>({});

  const start = (confirmed: string[]): void => {
    setAttempt({ isBusy: true });
    startRun(editor, { ...request, confirmed })
      .then(onStarted)
      .then(
        () => setAttempt({}),
        (error: unknown) => setAttempt({ error }),
      );
  };
  const clusters = setup?.clusters ?? [];
  const installCommand = clusters.some(({ name, isConnect }) => isConnect && name === request.cluster)
    ? undefined
    : setup?.missing[sparkVersion];
  const risks = failureOf(attempt.error)?.risks;
  const error = attempt.error ?? setupError;

  return (
    <>
      <div className={styles.start}>
        <Field label="Language">
          <Select
            options={LANGUAGE_OPTIONS}
            value={request.language}
            onChange={(chosen) => setRequest({ ...request, language: chosen })}
          />
        </Field>
        {kind === 'run' && (
          <Field label="Cluster">
            <Select
              options={[{ value: '', label: 'Local Spark' }, ...clusters.map(({ name }) => name)]}
              value={request.cluster ?? ''}
              onChange={(name) => setRequest({ ...request, cluster: name || undefined })}
            />
          </Field>
        )}
        {kind === 'run' &&
          pipeline.parameters?.map(({ name, default: fallback }) => (
            <Field key={name} label={name}>
              <TextInput
                mono
                value={Object.hasOwn(request.parameters, name) ? request.parameters[name] : String(fallback)}
                onChange={(value) => setRequest({ ...request, parameters: { ...request.parameters, [name]: value } })}
              />
            </Field>
          ))}
        <Button
          variant="primary"
          icon={kind === 'run' ? Play : ScanSearch}
          busy={attempt.isBusy}
          disabled={attempt.isBusy || installCommand !== undefined}
          onClick={() => start([])}
        >
          {kind === 'run' ? 'Start run' : 'Start verifying'}
        </Button>
      </div>
      {installCommand && (
        <Notice
          tone="info"
          actions={
            <Button size="sm" onClick={reload}>
              Check again
            </Button>
          }
        >
          <p>
            <b>Spark {sparkVersion} is not installed on the server.</b>
          </p>
          <p>
            With Java 17 and Python 3 there, run <code>{installCommand}</code>.
          </p>
          <p>
            In a clone, <code>gemline</code> is <code>node dist/gemline.js</code>.
          </p>
        </Notice>
      )}
      {risks ? (
        <Notice
          tone="warning"
          role="alert"
          actions={
            <Button size="sm" onClick={() => start(risks)}>
              I trust it: start
            </Button>
          }
        >
          <b>Start this only if you trust the pipeline.</b>
          {risks.map((risk) => (
            <div key={risk}>{risk}</div>
          ))}
        </Notice>
      ) : (
        error !== undefined && (
          <Notice tone="error" role="alert">
            {messageOf(error)}
          </Notice>
        )
      )}
    </>
  );
}
