import {Box} from 'ink';
import {Fragment, memo} from 'react';
import {Border} from './components/border.js';
import {Footer} from './components/footer.js';
import {Header, HeaderLines} from './components/header.js';
import {Help} from './components/help.js';
import {Input} from './components/input.js';
import {List} from './components/list.js';
import {Preview} from './components/preview.js';
import {useLook} from './hooks/use-look.js';
import {useStore} from './hooks/use-store.js';
import type {Panel} from './layout/stack.js';
import type {Look} from './layout/theme/theme.js';
import type {Store} from './runtime/store.js';
import {helpEntries} from './state/help.js';
import type {State} from './state/state.js';
import {inputView} from './state/view/input.js';
import {haveSameList, listContent} from './state/view/list.js';
import {previewContent} from './state/view/preview.js';

type ViewProps = {readonly state: State; readonly look: Look};

/** The whole finder, drawn from the store's state. */
export function App({store}: {readonly store: Store}) {
  const state = useStore(store);
  const look = useLook(state);
  const {width, height} = state.layout.size;
  return (
    <Box width={width} height={height}>
      {state.help === undefined ? (
        <Panels state={state} look={look} />
      ) : (
        <Help entries={helpEntries(state)} offset={state.help.offset} look={look} />
      )}
    </Box>
  );
}

/** Each panel of the layout, as its stretch of border and the section inside it. */
function Panels({state, look}: ViewProps) {
  const {outer, panels} = state.layout;
  return [outer, ...panels].map(panel => (
    <Fragment key={panel.section ?? `${panel.role} blank`}>
      <Border panel={panel} look={look} />
      <Section panel={panel} state={state} look={look} />
    </Fragment>
  ));
}

function Section({panel, state, look}: ViewProps & {readonly panel: Panel}) {
  switch (panel.section) {
    case 'input':
      return <Input {...inputView(state)} rect={panel.inner} look={look} />;
    case 'list':
      return <ListSection state={state} look={look} />;
    case 'header':
      return <Header panel={panel} look={look} />;
    case 'headerLines':
      return <HeaderLines items={state.result.items} panel={panel} look={look} />;
    case 'footer':
      return <Footer panel={panel} look={look} />;
    case 'preview':
      return <Preview {...previewContent(state)} look={look} />;
    case undefined:
      return null;
  }
}

/** A key's echo and a preview's output leave the list as it is, and so need not look at its items. */
const ListSection = memo(
  function ListSection({state, look}: ViewProps) {
    return <List {...listContent(state)} result={state.result} look={look} />;
  },
  (before, after) => before.look === after.look && haveSameList(before.state, after.state),
);
