// Keeps a page of the development server up to date: reloads it, swaps its styles, and shows a
// failed build's messages. The server sends its whole state each time, so a missed one costs nothing.
(() => {
  'use strict';

  const RECONNECT_MS = 1000;
  const RELOADED_FOR = 'cjsify-reloaded-for';

  const tag = document.currentScript;
  const page = { code: tag.dataset.code, styles: tag.dataset.styles };
  tag.remove();
  let overlay;
  let swapping = Promise.resolve();

  function connect() {
    const socket = new WebSocket(`${location.origin.replace('http', 'ws')}/@cjsify/channel`);
    socket.onmessage = ({ data }) => update(JSON.parse(data));
    socket.onclose = () => setTimeout(connect, RECONNECT_MS);
  }

  function update({ code, styles, messages, total }) {
    overlay?.remove();
    if (messages.length > 0) return showOverlay(messages, total);
    if (code !== page.code) return reload(code);
    exchangeReloadMark('');
    if (styles !== page.styles) {
      page.styles = styles;
      swapping = swapping.then(() => Promise.all(ownStylesheets().map((link) => swap(link, styles))));
    }
  }

  // A service worker may answer with the same old page, which must not reload for ever.
  function reload(code) {
    const attempt = `${page.code} ${code}`;
    if (exchangeReloadMark(attempt) !== attempt) location.reload();
  }

  function exchangeReloadMark(mark) {
    try {
      const before = sessionStorage.getItem(RELOADED_FOR);
      if (mark) sessionStorage.setItem(RELOADED_FOR, mark);
      else sessionStorage.removeItem(RELOADED_FOR);
      return before;
    } catch {
      // A sandboxed frame has no storage.
      return null;
    }
  }

  function ownStylesheets(root = document) {
    const own = (link) => link.href.startsWith(`${location.origin}/`) && !link.disabled;
    const hosts = [...root.querySelectorAll('*')].filter((element) => element.shadowRoot);
    return [...root.querySelectorAll('link[rel~="stylesheet" i]')]
      .filter(own)
      .concat(hosts.flatMap((host) => ownStylesheets(host.shadowRoot)));
  }

  // The server gives the new styles under the old name. A copy of the link loads them first, so
  // that the page is never unstyled, and the page's own element stays, for scripts that hold it.
  async function swap(link, styles) {
    const url = new URL(link.href);
    url.searchParams.set('cjsify', styles);
    const copy = link.cloneNode();
    copy.removeAttribute('id');
    link.after(copy);
    if (await load(copy, url)) await load(link, url);
    copy.remove();
  }

  function load(link, url) {
    const PATIENCE_MS = 5000;
    return new Promise((resolve) => {
      link.addEventListener('load', () => resolve(true), { once: true });
      link.addEventListener('error', () => resolve(false), { once: true });
      // A link that the page takes out meanwhile sends neither event.
      setTimeout(resolve, PATIENCE_MS, link.isConnected);
      link.href = url;
    });
  }

  // Styles are set through the DOM, which a Content-Security-Policy allows, and text never as HTML.
  function element(name, style, ...children) {
    const made = document.createElement(name);
    made.style.cssText = style;
    made.append(...children);
    return made;
  }

  function messageBox({ isError, text }) {
    const [headline, ...excerpt] = text.split('\n');
    const colour = isError ? '#ff8a80' : '#ffd479';
    return element('div', `margin: 16px 0; padding: 12px 16px; background: #101216; border-left: 3px solid ${colour}`,
      element('div', `color: ${colour}; white-space: pre-wrap; overflow-wrap: anywhere`, headline),
      element('div', `margin-top: ${excerpt.length ? 8 : 0}px; white-space: pre; overflow-x: auto`, excerpt.join('\n')));
  }

  function showOverlay(messages, total) {
    const more = total > messages.length ? `${total - messages.length} more are in the terminal. ` : '';
    const dialog = element('dialog',
      `box-sizing: border-box; width: min(960px, 100vw - 32px); margin: 48px auto auto; padding: 20px 24px;
       border: 0; border-radius: 8px; outline: 0; background: #1e2127; color: #e6e6e6; direction: ltr;
       box-shadow: 0 0 0 100vmax #0009; font: 14px/1.5 ui-monospace, Menlo, Consolas, monospace`,
      element('div', 'font: 600 18px system-ui, sans-serif', 'The build failed'),
      ...messages.map(messageBox),
      element('div', 'color: #a8adb7; font: 13px system-ui, sans-serif', `${more}This goes when the build is mended. Esc hides it.`));
    dialog.setAttribute('aria-label', 'The build failed');
    // The shadow root keeps the page's styles out, and a modal dialog lies above all of the page.
    overlay = element('cjsify-overlay', 'all: initial');
    overlay.attachShadow({ mode: 'open' }).append(dialog);
    document.documentElement.append(overlay);
    dialog.showModal();
  }

  connect();
})();
