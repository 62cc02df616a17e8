// A child's update mode: one record on the entry fields, which is saved only to the queue.
import type {Values} from '../../model/app/values.ts';
import type {Screen} from '../../model/screen/types.ts';
import type {ChildBox} from './child-box.ts';
import type {Draft} from './draft.ts';
import {Editor} from './editor.ts';
import {newDraft} from './new-record.ts';
import {announce, keysOf, mayDiscard} from './pages.ts';
import {showingStored} from './running-screen.ts';

/** With no `old` it adds one, whose foreign key is `link`. */
export async function updateChild(
  box: ChildBox,
  screen: Screen,
  link: Values,
  old?: Draft,
): Promise<void> {
  const {queue} = box;
  const {running} = queue;
  const {stage, file, table} = running;
  const draft = old?.copy() ?? newDraft(table);
  const previous = queue.drafts.at(-1)?.values;
  const shown = showingStored(running, screen, old?.values ?? {});
  const editor = new Editor(running, draft, [{running, screen: shown}], {
    previous,
    layerOf: (sheet) => box.layerOver(sheet),
  });
  const {page} = editor;
  const message = old ? file.application.change_message : file.application.insert_message;
  await editor.begin(old ? undefined : link);
  const edit = async (): Promise<void> => {
    await page.sheet.runHook('enter_update_mode');
    await editor.arrive();
    for (;;) {
      await page.sheet.runHook('top_of_accept_loop');
      announce(editor, message, keysOf(editor, 'Save to the list'));
      const {command} = await editor.handle(await stage.next());
      if (command === 'cancel' && (await mayDiscard(stage, draft.isChanged))) return;
      const final = (command === 'accept' || command === 'save') && (await editor.checked());
      if (final) return queue.put(final, old);
    }
  };
  await stage.show(editor.layer, edit, () => draft.isChanged);
}
