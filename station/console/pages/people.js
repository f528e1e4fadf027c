// Signing in, and the accounts.
import {get, post, session} from './api.js';
import {h} from './dom.js';
import {ask, choice, field, form} from './forms.js';
import {action, capital, card, heading, isEngineer, table} from './parts.js';

const password = (label, name, autocomplete) => field(label, name, {type: 'password', required: true, autocomplete});
const newPassword = () => password('New password, 8 characters or more', 'password', 'new-password');
const nameField = (label) => field(label, 'name', {required: true, autofocus: true, autocomplete: 'username', autocapitalize: 'off'});
const roleChoice = (roles, value) => choice('Role', 'role', roles.map((role) => [role, capital(role)]), {value});

export function signInPage({reload}) {
  return h('section.card.narrow', h('h1', 'Sign in'),
    form([nameField('Name'), password('Password', 'password', 'current-password')], h('button.primary', 'Sign in'),
      (values) => post('sign-in', values).then(reload)));
}

function change(name, fields, given) {
  const own = session.me.accounts && password('Your own password', 'own_password', 'current-password');
  return ask(name, [fields, own], 'Save', (values) => post('account', {...given, ...values}));
}

function accountRow({name, role}, step) {
  return [h('b', name), capital(role), h('div.actions',
    (isEngineer() || name === session.me.name) && step('Change password', () => change(`Password of ${name}`, newPassword(), {name})),
    isEngineer() && step('Change role', () => change(`Role of ${name}`, roleChoice(['operator', 'engineer', 'disabled'], role), {name})))];
}

export async function peoplePage({reload}) {
  const {me} = session;
  const {accounts} = await get('accounts');
  const step = (label, run) => action('', label, async () => await run() && reload());
  const add = (roles) => change('Add an account', [nameField('Name'), roleChoice(roles), newPassword()]);
  if (!me.accounts) {
    return [
      heading('People'),
      card('Who is at work', h('p', 'Records are made in the name of ', h('b', me.name), '.'),
        form(nameField('Work under another name'), h('button.primary', 'Use this name'), (values) => post('sign-in', values).then(reload))),
      card('Accounts', h('p', 'There are none, so anyone at this computer may act as an engineer. With the first, everyone must sign in.'),
        h('div.buttons', step('Add an engineer’s account', () => add(['engineer'])))),
    ];
  }
  return [
    heading(me.name, h('span.muted', capital(me.role)),
      action('.primary', 'Sign out', () => post('sign-out').then(reload), {autofocus: true})),
    card('Accounts', table(['Name', 'Role', ''], accounts.map((account) => accountRow(account, step))),
      isEngineer() && h('div.buttons', step('Add an account', () => add(['operator', 'engineer'])))),
  ];
}
