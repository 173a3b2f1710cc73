import { quoteName } from '@gemline/expr';
import { turnIntoGems } from '@gemline/gems/internal';
import { Workflow } from 'lucide-react';
import type { ReactElement } from 'react';
import { useAnalysis, useEditor } from '../../../state';
import { Button } from '../../../ui';
import { ExpressionField } from '../expression/ExpressionField';
import { FormBody, Hint, Problems, Section, type FormProps } from '../fields';
import { DeclarationList } from '../lists';

export function SqlStatementForm({ gemId, config, inputs, field }: FormProps<'SQLStatement'>): ReactElement {
  const analysis = useAnalysis();
  const edit = useEditor((state) => state.edit);
  const analyzed = analysis.gems.get(gemId);
  const plan = analyzed?.outputs[0]?.plan;
  const isTranslated = plan?.kind === 'sql' && plan.translation !== undefined;
  const names = analyzed?.gem.inputs.filter(Boolean).map(quoteName) ?? [];
  const columns = { '': [...new Map(inputs.flat().map((column) => [column.name, column])).values()] };
  const hint =
    names.length > 0
      ? `Read the inputs as ${names.map((name, port) => `${name} or in${port}`).join('; ')}.`
      : 'Connect the gems that the query reads.';
  return (
    <FormBody>
      <Section title="Query" hint={hint}>
        <ExpressionField {...field('query')} label="Query" placeholder="SELECT …" columns={columns} tall isQuery />
        <Problems path={['query']} />
      </Section>
      {(plan?.kind === 'sql' && !isTranslated) || config.schema?.length ? (
        <Section
          title="Output columns"
          hint="For a query that is not previewed. The gems below are checked against these."
        >
          <DeclarationList {...field('schema')} value={config.schema ?? []} />
        </Section>
      ) : undefined}
      <Section>
        <div>
          <Button
            icon={Workflow}
            disabled={!isTranslated}
            onClick={() => edit((pipeline) => turnIntoGems({ ...analysis, pipeline }, gemId) ?? pipeline)}
          >
            Turn into gems
          </Button>
        </div>
        <Hint>As gems, each step can be previewed, and advice has fixes.</Hint>
      </Section>
    </FormBody>
  );
}
