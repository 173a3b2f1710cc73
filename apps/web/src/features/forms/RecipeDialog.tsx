import { applyRecipe, kindOf, RECIPES, type RecipeAnswers } from '@gemline/gems';
import { Unplug } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { useAnalysis, useEditor, useEditorInstance } from '../../state';
import { Button, ChoiceList, Dialog, EmptyState, Field, Select } from '../../ui';
import { useUnsavedText } from '../../ui/unsaved-text';
import { completeAnswers, missingAnswer } from './recipes/answers';
import { RecipeQuestions } from './recipes/RecipeQuestions';
import styles from './recipes/recipes.module.css';

const CHOICES = RECIPES.map(({ id, title, summary }) => ({ value: id, title, detail: summary }));

export function RecipeDialog({ onClose }: { onClose(): void }): ReactElement {
  const editor = useEditorInstance();
  const analysis = useAnalysis();
  const selectedGemId = useEditor((state) => state.selectedGemId);
  const [recipe, setRecipe] = useState(RECIPES[0]);
  const [chosenRef, setChosenRef] = useState<string>();
  const [given, setGiven] = useState<Partial<RecipeAnswers>>({});
  useUnsavedText(Object.keys(given).length > 0);

  const outputs = [...analysis.gems.values()].flatMap(({ gem, outputs: own }) =>
    kindOf(gem).sink ? [] : own.map((output) => ({ ...output, gemId: gem.id })),
  );
  const input =
    outputs.find(({ ref }) => ref === chosenRef) ??
    outputs.find(({ gemId }) => gemId === selectedGemId) ??
    outputs.at(-1);
  const schema = input?.plan.schema ?? [];
  const answers = completeAnswers(given, recipe, schema);
  const obstacle = missingAnswer(recipe, answers);

  const choose = (id: string): void => {
    setRecipe(RECIPES.find((candidate) => candidate.id === id) ?? recipe);
    setGiven({ ...given, count: undefined });
  };
  const build = (): void => {
    if (!input) return;
    const { pipeline, edit, focusField } = editor.getState();
    const built = applyRecipe(pipeline, recipe, answers, input.ref, schema);
    edit(() => built.pipeline);
    focusField(built.ids[built.ids.length - 1], []);
    onClose();
  };

  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button variant="primary" disabled={!input || obstacle !== undefined} onClick={build}>
        Add to pipeline
      </Button>
    </>
  );
  return (
    <Dialog
      onClose={onClose}
      size="lg"
      title="Window recipes"
      description="Pick a task and its columns. You get ordinary gems, yours to change."
      footer={footer}
    >
      <div className={styles.layout}>
        <ChoiceList label="Recipe" items={CHOICES} value={recipe.id} onChange={choose} />
        {input ? (
          <div className={styles.questions}>
            <Field label="Read from">
              <Select mono options={outputs.map(({ ref }) => ref)} value={input.ref} onChange={setChosenRef} />
            </Field>
            <RecipeQuestions
              recipe={recipe}
              schema={schema}
              answers={answers}
              obstacle={obstacle}
              onChange={(part) => setGiven({ ...given, ...part })}
            />
          </div>
        ) : (
          <EmptyState icon={Unplug} title="No rows to start from">
            Add a Source or a Table first. A recipe builds on its columns.
          </EmptyState>
        )}
      </div>
    </Dialog>
  );
}
