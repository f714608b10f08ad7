title: Custom element callbacks run before the call that caused them returns, once all its work is done
host: window
spec: [html/custom-element-reactions, dom/mutation-microtask]
why: >-
  The first element already has its sibling when it hears that it is connected. The change that it makes is
  answered inside its own callback, ahead of the second element.
code: |
  customElements.define(
    'x-item',
    class extends HTMLElement {
      static observedAttributes = ['title'];
      attributeChangedCallback() {
        log('attribute changed');
      }
      connectedCallback() {
        if (!this.nextSibling) return log('last connected');
        this.setAttribute('title', 'new');
        log('first connected');
      }
    },
  );
  new MutationObserver(() => log('observer')).observe(document.body, { childList: true });
  document.body.append(document.createElement('x-item'), document.createElement('x-item'));
  log('appended');
expect:
  order: [attribute changed, first connected, last connected, appended, observer]
