// Asks a question in the middle of a script: node examples/prompt.js
import {find} from 'inkling';

const services = [
  {name: 'api', port: 8080, about: 'Answers the web and mobile clients'},
  {name: 'mailer', port: 2525, about: 'Sends receipts and reminders'},
  {name: 'search', port: 9200, about: 'Keeps the product index'},
];

const {selected, aborted} = await find(services, {
  text: service => service.name,
  preview: service => `${service.about}\nPort ${service.port}`,
  prompt: 'Restart> ',
  multi: true,
  height: 8,
  reverse: true,
  bind: {'ctrl-a': 'select-all'},
});

console.log(aborted ? 'Nothing to do.' : `Restarting ports ${selected.map(service => service.port).join(', ')}`);
