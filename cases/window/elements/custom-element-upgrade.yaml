title: define() upgrades the existing elements one by one before it returns
host: window
spec: [html/custom-element-upgrade, html/custom-element-reactions]
why: >-
  Each element gets all its callbacks before the next is constructed. Only whenDefined waits for a
  microtask.
code: |
  const [inner, outer] = ['inner', 'outer'].map((id) => Object.assign(document.createElement('x-item'), { id }));
  document.body.appendChild(outer).appendChild(inner);
  customElements.whenDefined('x-item').then(() => log('whenDefined'));
  customElements.define(
    'x-item',
    class extends HTMLElement {
      static observedAttributes = ['id'];
      constructor() {
        super();
        log(`${this.id} constructed`);
      }
      attributeChangedCallback() {
        log(`${this.id} attribute`);
      }
      connectedCallback() {
        log(`${this.id} connected`);
      }
    },
  );
  log('defined');
expect:
  order:
    [
      outer constructed,
      outer attribute,
      outer connected,
      inner constructed,
      inner attribute,
      inner connected,
      defined,
      whenDefined,
    ]
