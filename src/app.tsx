import {Box} from 'ink';
import {Fragment} from 'react';
import {Border} from './components/border.js';
import {Header} from './components/header.js';
import {Help} from './components/help.js';
import {Input} from './components/input.js';
import {List} from './components/list.js';
import {Preview} from './components/preview.js';
import {useItemReader} from './hooks/use-item-reader.js';
import {useLook} from './hooks/use-look.js';
import {useStore} from './hooks/use-store.js';
import type {Panel} from './layout/stack.js';
import type {Store} from './runtime/store.js';
import {helpEntries} from './state/help.js';
import {inputView} from './state/view/input.js';
import {listContent} from './state/view/list.js';
import {previewContent} from './state/view/preview.js';

/** The whole finder: each panel of the layout, as a border and the section inside it. */
export function App({store}: {readonly store: Store}) {
  const state = useStore(store);
  const look = useLook(state);
  const read = useItemReader(state);
  const {size, outer, panels} = state.layout;

  function inside(panel: Panel) {
    switch (panel.section) {
      case 'input':
        return <Input {...inputView(state)} rect={panel.inner} look={look} />;
      case 'list':
        return <List {...listContent(state)} read={read} look={look} />;
      case 'header':
      case 'footer':
        return <Header section={panel.section} panel={panel} look={look} />;
      case 'headerLines':
        return <Header section={panel.section} panel={panel} items={state.result.items} look={look} />;
      case 'preview':
        return <Preview {...previewContent(state)} look={look} />;
      case undefined:
        return null;
    }
  }

  if (state.help !== undefined) {
    return (
      <Box width={size.width} height={size.height}>
        <Help entries={helpEntries(state)} offset={state.help.offset} look={look} />
      </Box>
    );
  }

  return (
    <Box width={size.width} height={size.height}>
      <Border panel={outer} look={look} />
      {panels.map(panel => (
        <Fragment key={panel.section ?? 'gap'}>
          <Border panel={panel} look={look} />
          {inside(panel)}
        </Fragment>
      ))}
    </Box>
  );
}
