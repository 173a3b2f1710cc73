import type { ReactElement } from 'react';
import { useReplaceQuestion } from '../../state/uploads/store';
import { Button, Dialog } from '../../ui';

export function ReplaceDialog(): ReactElement | undefined {
  const { name, answer } = useReplaceQuestion();
  if (!answer) return undefined;
  const close = (replaces: boolean) => () => {
    useReplaceQuestion.setState({}, true);
    answer(replaces);
  };
  const footer = (
    <>
      <Button onClick={close(false)}>Keep both</Button>
      <Button variant="danger" onClick={close(true)}>
        Replace it
      </Button>
    </>
  );
  const description =
    'The workspace has a file of this name with other content. If you replace it, every pipeline that reads it gets the new rows.';
  return <Dialog title={`Replace ${name}?`} description={description} footer={footer} onClose={close(false)} />;
}
