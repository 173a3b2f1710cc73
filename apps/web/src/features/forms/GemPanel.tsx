import { configureGem, type Gem } from '@gemline/gems';
import { declaredFields } from '@gemline/gems/internal';
import { useEffect, useRef, type ComponentType, type ReactElement } from 'react';
import { useAnalysis, useEditor, usePreview } from '../../state';
import { ModeSwitch } from './builders/BuilderField';
import { fieldsOf, focusPath, FormContext, typingPath, useClaims, type FormProps } from './fields';
import { GEM_FORMS } from './gem-forms';
import { GemComment } from './panel/GemComment';
import { GemHeader } from './panel/GemHeader';
import { Notices } from './panel/Notices';
import styles from './panel/panel.module.css';

/** A gem's form, with its errors at their fields and its advice below. */
export function GemPanel({ gemId }: { readonly gemId: string }): ReactElement | null {
  const analysis = useAnalysis();
  const diagnostics = usePreview((state) => state.diagnostics).filter(({ gem }) => gem === gemId);
  const edit = useEditor((state) => state.edit);
  const focusRequest = useEditor((state) => state.focusRequest);
  const { claim, isClaimed } = useClaims();
  const root = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (focusRequest && root.current) focusPath(root.current, focusRequest.path);
  }, [focusRequest]);

  const analyzed = analysis.gems.get(gemId);
  if (!analyzed) return null;
  const { gem, fields } = analyzed;
  const inputs = analyzed.inputs.map(({ schema }) => schema);
  // The compiler cannot see that a gem's type picks both its form and its config.
  const Form = GEM_FORMS[gem.type] as ComponentType<FormProps<Gem['type']>>;
  const onChange: FormProps<Gem['type']>['onChange'] = (config, coalesce = typingPath()) =>
    edit((pipeline) => configureGem(pipeline, gemId, config), { coalesce: coalesce && `${gemId} ${coalesce}` });

  return (
    <div ref={root} className={styles.panel}>
      <GemHeader key={`header ${gemId}`} gem={gem}>
        {declaredFields(gem).some(({ role }) => role === 'expression') && <ModeSwitch />}
      </GemHeader>
      <GemComment gem={gem} />
      <div className={styles.form}>
        <FormContext value={{ gemId, diagnostics, fields, inputs, claim }}>
          <Form
            key={gemId}
            gemId={gemId}
            config={gem.config}
            field={fieldsOf({ path: [], value: gem.config, onChange })}
            inputs={inputs}
            onChange={onChange}
          />
        </FormContext>
      </div>
      <Notices
        key={`notices ${gemId}`}
        analyzed={analyzed}
        diagnostics={diagnostics.filter((diagnostic) => !isClaimed(diagnostic))}
      />
    </div>
  );
}
