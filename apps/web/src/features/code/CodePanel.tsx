import { Code, Copy, Download, TextWrap } from 'lucide-react';
import { useMemo, type ReactElement, type ReactNode } from 'react';
import { LANGUAGE_OPTIONS, setLanguage, useAnalysis, useCodePreferences, useEditor } from '../../state';
import { classNames, copyText, downloadFile, EmptyState, IconButton, Loading, Segmented } from '../../ui';
import { Blockers } from './Blockers';
import styles from './CodePanel.module.css';
import { CodeView } from './CodeView';
import { tryToGenerate, useHasReadSources } from './generate';

/** The pipeline's code, open at the selected gem's function. Load it lazily: it brings the code generator. */
export function CodePanel(): ReactElement {
  const analysis = useAnalysis();
  const { language, wrapsLines } = useCodePreferences();
  const selectedGemId = useEditor((state) => state.selectedGemId);
  const hasReadSources = useHasReadSources();
  const { file, blockers } = useMemo(() => tryToGenerate(analysis, language), [analysis, language]);
  const shown = analysis.gems.size > 0 && hasReadSources ? file : undefined;

  const body = (): ReactNode => {
    if (shown)
      return (
        <CodeView
          code={shown.code}
          language={language}
          wrapsLines={wrapsLines}
          marked={shown.functions.find(({ gem }) => gem === selectedGemId)}
        />
      );
    if (!hasReadSources) return <Loading label="Reading the sources" />;
    if (analysis.gems.size > 0 && blockers) {
      return (
        <div className={styles.blocked}>
          <Blockers blockers={blockers} />
        </div>
      );
    }
    return (
      <EmptyState icon={Code} title="No code yet">
        Each gem that you add becomes one function.
      </EmptyState>
    );
  };

  return (
    <div className={styles.panel}>
      <div className={styles.bar}>
        <Segmented size="sm" label="Language" options={LANGUAGE_OPTIONS} value={language} onChange={setLanguage} />
        <code className={classNames(styles.fileName, 'truncate')}>{shown?.fileName}</code>
        <IconButton
          size="sm"
          icon={TextWrap}
          label="Wrap long lines"
          aria-pressed={wrapsLines}
          onClick={() => useCodePreferences.setState({ wrapsLines: !wrapsLines })}
        />
        <IconButton
          size="sm"
          icon={Copy}
          label="Copy the code"
          disabled={!shown}
          onClick={() => shown && copyText(shown.code, 'Copied the code')}
        />
        <IconButton
          size="sm"
          icon={Download}
          label="Download the code"
          disabled={!shown}
          onClick={() => shown && downloadFile(shown.fileName, shown.code)}
        />
      </div>
      {body()}
    </div>
  );
}
