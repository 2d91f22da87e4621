// A few questions in a row, in a plain script: npm run example prompts
import {find, type Choice} from 'inkling';

const services = [
  {name: 'api', port: 8080, about: 'Answers the web and mobile clients'},
  {name: 'mailer', port: 2525, about: 'Sends receipts and reminders'},
  {name: 'search', port: 9200, about: 'Keeps the product index'},
];

const asPrompt = {height: 8, reverse: true, headerFirst: true, bind: {enter: 'accept-non-empty'}};

function answerOf<Item>({selected, aborted}: Choice<Item>): Item[] {
  if (aborted) process.exit(130);
  return selected;
}

const [target] = answerOf(
  await find(['development', 'staging', 'production'], {
    ...asPrompt,
    summary: 'Where to?',
    initialSelected: ['staging'],
  }),
);

const chosen = answerOf(
  await find(services, {
    ...asPrompt,
    summary: 'Which services?',
    text: service => service.name,
    preview: service => `${service.about}\nPort ${service.port}`,
    multi: true,
    validate: ({selected}) => target === 'production' && selected.length > 1 && 'Only one at a time in production',
  }),
);

const [answer] = answerOf(await find(['yes', 'no'], {...asPrompt, summary: 'Deploy now?'}));

console.log(answer === 'yes' ? `Deploying ${chosen.map(({name}) => name).join(', ')} to ${target}` : 'Nothing to do');
