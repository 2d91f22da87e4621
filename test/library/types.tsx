// Compiled, and never run. An @ts-expect-error that meets no error is one, so types that decayed to `any` would fail.
import {Text} from 'ink';
import {createElement} from 'react';
import {
  createMatcher,
  find,
  Finder,
  Highlight,
  List,
  match,
  useFinder,
  type FinderProps,
  type FindOptions,
  type Items,
  type MatchOptions,
  type UseFinderOptions,
} from '../../src/index.js';

type User = {id: number; name: string};
const users: User[] = [{id: 7, name: 'Ada'}];
const is = <Type,>(value: Type) => value;

export const ask = <T,>(items: Items<T>, options: FindOptions<T>) => find(items, options);
export const askMany = <T,>(items: T[], options: FindOptions<T>) => find(items, {...options, multi: true});
export const askBy = <T,>(items: T[], text: (item: T) => string) => find(items, {text});
export const askWords = <T extends string>(items: T[]) => find(items);
export const rank = <T,>(items: T[], options: MatchOptions<T>) => [
  match(items, 'a', options),
  createMatcher(items, options).match('a'),
];
export const Picker = <T,>(props: FinderProps<T>) => <Finder {...props} />;
export const TallPicker = <T,>(props: FinderProps<T>) => <Finder {...props} height={20} />;
export const useCurrent = <T,>(options: UseFinderOptions<T>): T | undefined => useFinder(options).current;
export const useProps = <T,>(props: FinderProps<T>): T | undefined => useFinder(props).current;

export async function rightUses() {
  const options: FindOptions<User> = {text: user => user.name};
  is<User[]>((await find(users, options)).selected);
  is<User[]>((await find<User>(users, options)).selected);
  is<User[]>(
    (await find(users, {text: user => user.name, preview: user => user.name, initialSelected: users})).selected,
  );
  is<User[]>((await find(Promise.resolve(users), {text: user => user.name})).selected);
  is<User[]>(
    (
      await find(async (query, {signal}) => (signal.aborted ? [] : users.slice(query.length)), {
        text: user => user.name,
      })
    ).selected,
  );
  is<('a' | 'b')[]>(
    (await find(['a', 'b'] as const, {validate: ({selected}) => selected.length > 1 && 'no'})).selected,
  );
  is<string[]>((await find(['a'], {validate: () => {}, summary: 'Which?'})).selected);
  is<number | undefined>(match(users, 'a', {text: user => user.name})[0]?.item.id);
  createElement(Finder, {items: ['a'], onAccept: ({query}) => query});
  is<string[]>((await find(async query => [query], {preview: word => word.trim()})).selected);
  is(<Finder items={['a']} onAccept={({selected}) => is<string[]>(selected)} renderItem={({item}) => item.trim()} />);
  createElement(Finder<User>, {items: users, text: user => user.name});
  return <Finder items={users} text={user => user.name} width="100%" renderPreview={user => is<number>(user.id)} />;
}

export function Palette() {
  const {rows} = useFinder({items: users, text: user => user.name, onAccept: ({selected}) => is<User[]>(selected)});
  return (
    <List
      rows={rows}
      renderItem={({item, text, positions}) => (
        <Text>
          <Highlight text={text} positions={positions} /> {is<number>(item.id)}
        </Text>
      )}
    />
  );
}

export async function wrongUses() {
  // @ts-expect-error: objects need a text.
  await find(users);
  // @ts-expect-error: also beside other options.
  await find(users, {multi: true});
  // @ts-expect-error: and for matching.
  match(users, 'a');
  // @ts-expect-error: a misspelt option.
  await find(['a'], {mutli: true});
  // @ts-expect-error: the same beside a text.
  await find(users, {text: (user: User) => user.name, mutli: true});
  // @ts-expect-error: a value that the option does not take.
  await find(['a'], {layout: 'sideways'});
  // @ts-expect-error: the choice has the items' type.
  is<string[]>((await find(users, {text: user => user.name})).selected);
  return [
    // @ts-expect-error: objects need a text here too.
    <Finder items={users} />,
    // @ts-expect-error: users have no such member.
    <Finder items={users} text={user => user.email} />,
  ];
}
