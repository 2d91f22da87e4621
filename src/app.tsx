import {Box} from 'ink';
import {createContext, memo, useContext, useMemo, useSyncExternalStore, type ReactNode} from 'react';
import type {Size} from './base/geometry.js';
import {haveSameMembers} from './base/same.js';
import {Border} from './components/border.js';
import {Confirmation} from './components/confirmation.js';
import {Footer, Header} from './components/header.js';
import {Info, Separator} from './components/info.js';
import {List, type ListRow} from './components/list.js';
import {Palette} from './components/palette.js';
import {Place} from './components/place.js';
import {Preview} from './components/preview.js';
import {Prompt} from './components/prompt.js';
import {ThemeContext} from './hooks/use-theme.js';
import {borderOf} from './layout/borders.js';
import {inputAreas} from './layout/input-rows.js';
import type {Layout} from './layout/layout.js';
import type {PromptContent} from './layout/lines/prompt.js';
import type {Panel} from './layout/stack.js';
import {createTheme} from './layout/theme/theme.js';
import type {Frames} from './runtime/frames.js';
import {layoutOf, screenSize} from './state/layout.js';
import {filterEntries, paletteEntries} from './state/overlay/palette.js';
import type {State} from './state/state.js';
import {fixedLines, type FixedSection} from './state/view/headers.js';
import {hintsOf} from './state/view/hints.js';
import {infoView, noticeOf, promptView} from './state/view/input.js';
import {haveSameList, rowsInView, viewportOf} from './state/view/list.js';
import {previewContent} from './state/view/preview.js';

/** The command's finder, drawn from the store's state. */
export function App({store}: {readonly store: Frames}) {
  return <Screen state={useSyncExternalStore(store.subscribe, store.getState)} />;
}

type ScreenProps = {
  readonly state: State;
  /** Draws the cursor as a reversed cell, for use inside a program that owns the terminal's cursor. */
  readonly drawsCursor?: boolean;
  readonly renderItem?: ((row: ListRow) => ReactNode) | undefined;
  /** In the place of a command's output. */
  readonly preview?: ReactNode;
};

/** Passes new state straight to the sections, so that the memoised panels around them need not render again. */
const ScreenContext = createContext<ScreenProps | undefined>(undefined);

export function Screen(props: ScreenProps) {
  const {options, overlay} = props.state;
  const layout = layoutOf(props.state);
  const size = screenSize(props.state);
  const theme = useMemo(() => createTheme(options), [options]);
  const notice = overlay === undefined ? noticeOf(props.state) : undefined;
  // A screen reader would speak a question together with the rows that show beside it.
  const showsPanels = overlay === undefined || !options.accessible;
  return (
    <ThemeContext value={theme}>
      <ScreenContext value={props}>
        {/* This box is new for each state, so Ink gives a frame even where only the terminal's cursor has moved. */}
        <Box {...size} flexShrink={0} flexDirection="column">
          {overlay?.kind === 'palette' ? (
            <Palette {...overlay} {...size} entries={filterEntries(paletteEntries(props.state), overlay.filter)} />
          ) : (
            showsPanels && <Panels layout={layout} options={options} title={props.state.preview.title} />
          )}
          {notice && (
            <Place rect={notice.rect}>
              <Info text={notice.text} width={notice.rect.width} />
            </Place>
          )}
          {overlay?.kind === 'confirmation' && <Confirmation question={overlay.question} {...size} />}
        </Box>
      </ScreenContext>
    </ThemeContext>
  );
}

type PanelsProps = {readonly layout: Layout; readonly options: State['options']; readonly title: string};

/** Puts each section and its border where the layout has them. Paging and the mouse go by the same rectangles. */
const Panels = memo(function Panels({layout, options, title}: PanelsProps) {
  return [layout.outer, ...layout.panels].map(panel => (
    <Border key={panel.section ?? `blank ${panel.role}`} layout={borderOf(panel, options, title)} at={panel.box}>
      {panel.section && <Section panel={panel} />}
    </Border>
  ));
});

function Section({panel}: {readonly panel: Panel}) {
  const screen = useContext(ScreenContext);
  if (screen === undefined) return null;
  const {state, drawsCursor = false, renderItem, preview} = screen;
  switch (panel.section) {
    case 'input':
      return (
        <InputSection
          prompt={promptView(state, drawsCursor)}
          info={infoView(state)}
          size={panel.inner}
          options={state.options}
        />
      );
    case 'list':
      return <ListSection state={state} renderItem={renderItem} />;
    case 'preview':
      if (preview !== undefined) return <Preview height={panel.inner.height}>{preview}</Preview>;
      return <Preview {...previewContent(state)} />;
    case 'header':
    case 'headerLines':
    case 'footer':
      return <FixedTextSection state={state} panel={panel} section={panel.section} />;
    case undefined:
      return null;
  }
}

type InputProps = {
  readonly prompt: PromptContent;
  readonly info: ReturnType<typeof infoView>;
  readonly size: Size;
  readonly options: State['options'];
};

/** The prompt, and the info beside it or on a row of its own. A move of the pointer leaves both as they are. */
const InputSection = memo(
  function InputSection({prompt, info, size, options}: InputProps) {
    const areas = inputAreas({...size, x: 0, y: 0}, prompt.query, options);
    return (
      <>
        <Place rect={areas.prompt}>
          <Prompt {...prompt} width={areas.prompt.width} />
        </Place>
        <Place rect={areas.info}>
          <Info {...info} width={areas.info.width} />
        </Place>
        <Place rect={areas.separator}>
          <Separator width={areas.separator.width} />
        </Place>
      </>
    );
  },
  ({prompt, info, ...place}, after) =>
    haveSameMembers(prompt, after.prompt) && haveSameMembers(info, after.info) && haveSameMembers(place, after),
);

/** A key's echo and a preview's output leave the list as it is, and so need not read its items again. */
const ListSection = memo(
  function ListSection({state, renderItem}: ScreenProps) {
    return <List rows={rowsInView(state)} viewport={viewportOf(state)} renderItem={renderItem} />;
  },
  (before, after) => before.renderItem === after.renderItem && haveSameList(before.state, after.state),
);

type FixedTextProps = {readonly state: State; readonly panel: Panel; readonly section: FixedSection};

function FixedTextSection({state, panel, section}: FixedTextProps) {
  const {options} = state;
  const {items} = state.search.result;
  const {width, height} = panel.inner;
  const room = layoutOf(state).columns.text;
  const hints = section === 'footer' ? hintsOf(state) : undefined;
  const lines = useMemo(
    () => fixedLines(section, height, options, items, room, hints),
    [section, height, options, items, room, hints],
  );
  const Part = section === 'footer' ? Footer : Header;
  return <Part lines={lines} width={width} within={panel.role} />;
}
