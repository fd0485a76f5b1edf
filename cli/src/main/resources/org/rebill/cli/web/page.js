// Every page works without this file. It adds dropping files, filtering as you type, and moving the focus.
'use strict';

const one = selector => document.querySelector(selector);
const say = text => { one('#status').textContent = text; };
const STOPPED = 'rebill has stopped. Start it again, and reload this page.';

// Calls back with the page at an address, unless a later call has overtaken this one.
function latestOnly(use) {
  let calls = 0;
  return async address => {
    const call = ++calls;
    try {
      const response = await fetch(address);
      const page = new DOMParser().parseFromString(await response.text(), 'text/html');
      if (call !== calls) return;
      if (response.ok) use(page, address);
      else location.assign(address);
    } catch {
      say(STOPPED);
    }
  };
}

function takeFiles(picker) {
  const zone = picker.closest('.drop');
  const send = () => {
    const files = [...picker.files];
    const { megabytes, files: most } = picker.dataset;
    if (files.length > most || files.reduce((sum, file) => sum + file.size, 0) > megabytes * 2 ** 20) {
      picker.value = '';
      say(`The page takes up to ${most} files and ${megabytes} MB. Put the files in a zip, or audit fewer accounts at a time.`);
    } else if (files.length > 0) {
      picker.form.requestSubmit(one('#again'));
    }
  };
  picker.addEventListener('change', send);
  // Anywhere on the page, since a near miss would make the browser open the file.
  document.addEventListener('dragover', event => {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    zone.classList.add('ready');
  });
  document.addEventListener('dragleave', () => zone.classList.remove('ready'));
  document.addEventListener('drop', event => {
    if (event.dataTransfer.files.length === 0) return;
    event.preventDefault();
    zone.classList.remove('ready');
    if ([...event.dataTransfer.items].some(item => item.webkitGetAsEntry()?.isDirectory)) {
      say('That is a folder. Drop the files in it, or a zip of it.');
      return;
    }
    picker.files = event.dataTransfer.files;
    send();
  });
  addEventListener('pageshow', event => { if (event.persisted) picker.value = ''; });
}

function filterLive(form) {
  const load = latestOnly((page, address) => {
    one('#list').replaceWith(page.querySelector('#list'));
    one('#count').textContent = page.querySelector('#count').textContent;
    history.replaceState(null, '', address);
  });
  const update = () => load('?' + new URLSearchParams(new FormData(form)));
  form.addEventListener('input', update);
  form.addEventListener('submit', event => {
    event.preventDefault();
    update();
  });
}

function suggestTariffs(input) {
  const load = latestOnly(page => input.list.replaceChildren(...page.querySelectorAll('option')));
  const update = () => load('/suggestions?' + new URLSearchParams({ words: input.value }));
  input.addEventListener('focus', update);
  input.addEventListener('input', update);
}

// A remedy links to its field, which may be folded away.
function reveal(hash) {
  const target = document.getElementById(decodeURIComponent(hash.slice(1)));
  target?.closest('details')?.setAttribute('open', '');
  target?.focus();
  return target;
}

document.querySelectorAll('#picker').forEach(takeFiles);
document.querySelectorAll('form[data-live]').forEach(filterLive);
document.querySelectorAll('input[list]').forEach(suggestTariffs);
document.querySelectorAll('form[data-busy]').forEach(form => form.addEventListener('submit', () => say(form.dataset.busy)));
document.querySelectorAll('a[href^="#"]').forEach(link => link.addEventListener('click', () => reveal(link.hash)));
addEventListener('pageshow', event => { if (event.persisted) say(''); });
if (!reveal(location.hash)) one('.problems.stopped, #result')?.focus();
