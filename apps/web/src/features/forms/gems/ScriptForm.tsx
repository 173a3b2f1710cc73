import { typeSql } from '@gemline/expr';
import { Copy } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '../../../ui';
import { ScriptEditor } from '../expression/ScriptEditor';
import { FormBody, Hint, Problems, Section, type FormProps } from '../fields';
import { DeclarationList } from '../lists';

const LANGUAGES = [
  { language: 'python', title: 'Python' },
  { language: 'scala', title: 'Scala' },
] as const;

export function ScriptForm({ inputs: [schema], field }: FormProps<'Script'>): ReactElement {
  const copyInput = schema && (
    <Button
      size="sm"
      variant="ghost"
      icon={Copy}
      onClick={() => field('schema').onChange(schema.map(({ name, type }) => ({ name, type: typeSql(type) })))}
    >
      Same as the first input
    </Button>
  );
  return (
    <FormBody>
      <Hint>
        The body of a function that has <code>spark</code> and the inputs <code>in0</code>, <code>in1</code>... and
        gives a DataFrame. It exports as written, and is not previewed.
      </Hint>
      {LANGUAGES.map(({ language, title }) => (
        <Section key={language} title={title}>
          <ScriptEditor {...field(language)} label={`${title} script`} language={language} />
          <Problems path={[language]} />
        </Section>
      ))}
      <Section title="Output columns" hint="The gems below are checked against these.">
        <DeclarationList {...field('schema')} actions={copyInput} />
      </Section>
    </FormBody>
  );
}
