// Ranks a list without any interface: npm run example match QUERY
import {createMatcher} from 'inkling/match';

const cities = [
  {name: 'São Paulo', country: 'Brazil'},
  {name: 'San José', country: 'Costa Rica'},
  {name: 'Sapporo', country: 'Japan'},
  {name: 'Oslo', country: 'Norway'},
];

const matcher = createMatcher(cities, {text: city => city.name});
for (const {item, positions} of matcher.match(process.argv[2] ?? '', {limit: 3})) {
  const marked = item.name.replace(/./gu, (letter, at: number) => (positions.includes(at) ? `[${letter}]` : letter));
  console.log(`${marked}, ${item.country}`);
}
